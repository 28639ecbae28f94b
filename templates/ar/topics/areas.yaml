areas:
  polarRadius: نصف قطر العطالة القطبي هو البعد عن $O$ الذي لو رُكّزت عنده المساحة كلها لكان لها عزم العطالة القطبي نفسه.
figure:
  boundaryEquation: معادلة أحد حدودها {{equation}}.
  integrationStrip: حُدّدت على المساحة شريحة رقيقة هي عنصر التكامل.
mistakes:
  arcCentroidFromCurve: قياس موضع مركز ثقل الشكل المقوّس من حافته المنحنية بدل ضلعه المستقيم
  polarAxialConfused: الخلط بين عزم العطالة القطبي وعزم العطالة حول محور واحد
  ringDifferenceRaised: رفع الفرق بين بعدَي الحلقة الخارجي والداخلي إلى الأس بدل رفع كل منهما ثم الطرح
table:
  rectangle: مستطيل
  triangle: مثلث
  circle: دائرة
  halfCircle: نصف دائرة
  quarterCircle: ربع دائرة
  hole: فجوة
  holes: تؤخذ الفجوة بإشارة سالبة.
  triangleCentroid: يبعد مركز ثقل المثلث عن قاعدته ثلث ارتفاعه.
  arcCentroid: يبعد مركز ثقل نصف الدائرة أو ربعها مسافة {{tex "4R/3\pi"}} عن الضلع المستقيم.
  otherShape: تؤخذ خصائص ما ليس من الأشكال الشهيرة من الجداول أو تُحسب بالتكامل.
