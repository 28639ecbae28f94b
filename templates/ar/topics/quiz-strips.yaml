quiz:
  stripAcrossAxis:
    ask: عرض الشريحة الشاقولية {{tex "dx"}} وارتفاعها $y$. ما عزم عطالتها {{tex "dI_x"}} حول المحور $x$؟
    right: '{{tex "\tfrac{1}{3}\,y^3\,dx"}}'
    believesStripAtItsTop: '{{tex "y^3\,dx"}}'
    believesStripOwnAxis: '{{tex "\tfrac{1}{12}\,y^3\,dx"}}'
    believesStripAtCentroid: '{{tex "\tfrac{1}{4}\,y^3\,dx"}}'
    why: تقع أجزاء هذه الشريحة على أبعاد مختلفة عن المحور $x$، فلا تصلح لها العلاقة {{tex "y^2\,dA"}}. إنها مستطيل رقيق قاعدته على المحور، ومن العلاقة $b * h^3 / 3$ نجد {{tex "{dI_x = \tfrac{1}{3}\,y^3\,dx}"}}.
  stripAlongAxis:
    ask: عرض الشريحة الشاقولية {{tex "dx"}} وارتفاعها $y$. ما عزم عطالتها {{tex "dI_y"}} حول المحور $y$؟
    right: '{{tex "x^2\,y\,dx"}}'
    believesFirstMomentIsSecond: '{{tex "x\,y\,dx"}}'
    believesDistanceAlongAxis: '{{tex "\tfrac{1}{3}\,y^3\,dx"}}'
    believesBaseFormulaAnywhere: '{{tex "\tfrac{1}{3}\,x^3\,dx"}}'
    why: الشريحة موازية للمحور $y$، فتقع كلها على البعد $x$ نفسه. نضرب مساحتها {{tex "y\,dx"}} في مربع هذا البعد.
  horizontalStrip:
    ask: سماكة الشريحة الأفقية {{tex "dy"}}، وتلاقي المنحني في النقطة التي إحداثياها $x$ و $y$. ما عزم عطالتها {{tex "dI_x"}} حول المحور $x$؟
    right: '{{tex "y^2\,(b - x)\,dy"}}'
    believesStripStartsAtAxis: '{{tex "y^2\,x\,dy"}}'
    believesStripFullWidth: '{{tex "y^2\,b\,dy"}}'
    believesDistanceAlongAxis: '{{tex "\tfrac{1}{3}\,(b^3 - x^3)\,dy"}}'
    why: تمتد الشريحة من المنحني إلى الحافة اليمنى، فمساحتها {{tex "{(b - x)\,dy}"}}. وهي موازية للمحور $x$ وتقع كلها على البعد $y$، فنضرب مساحتها في مربعه.
  stripFirstMoment:
    ask: عرض الشريحة الشاقولية {{tex "dx"}} وارتفاعها $y$. ما عزمها الستاتيكي حول المحور $x$؟
    right: '{{tex "\tfrac{1}{2}\,y^2\,dx"}}'
    believesStripAtItsTop: '{{tex "y^2\,dx"}}'
    believesDistanceAlongAxis: '{{tex "x\,y\,dx"}}'
    believesFirstMomentIsSecond: '{{tex "\tfrac{1}{3}\,y^3\,dx"}}'
    why: العزم الستاتيكي هو جداء المساحة ببُعد مركز ثقلها عن المحور. مساحة الشريحة {{tex "y\,dx"}}، ويقع مركز ثقلها عند منتصف ارتفاعها.
  polarRing:
    ask: نصف قطر الحلقة الرقيقة $rho$ وسماكتها {{tex "d\rho"}}. ما عزم عطالتها القطبي حول مركزها $O$؟
    right: '{{tex "2\pi\rho^3\,d\rho"}}'
    believesFirstMomentIsSecond: '{{tex "2\pi\rho^2\,d\rho"}}'
    believesPolarIsAxial: '{{tex "\pi\rho^3\,d\rho"}}'
    believesThicknessIsArea: '{{tex "\rho^2\,d\rho"}}'
    why: مساحة الحلقة هي جداء محيطها بسماكتها، أي {{tex "2\pi\rho\,d\rho"}}. وتقع كلها على البعد $rho$ عن $O$، فنضرب هذه المساحة في $rho^2$.
  productInQuadrant:
    ask: ماذا يمكن القول عن جداء العطالة {{tex "{I_{xy} = \int xy\,dA}"}} للمستطيل المبيّن؟
    right: إنه سالب
    believesProductLikeInertia: إنه موجب
    believesAnySymmetryEnough: إنه معدوم
    believesProductFollowsSides: تتوقف إشارته على أي الضلعين أطول
    why: لكل عنصر من المستطيل $x < 0$ و $y > 0$، فالجداء $x * y$ سالب في كل نقطة. وتناظره لا يعدم جداء العطالة إلا بالنسبة إلى محوريه، ويبقى حد النقل $A * xc * yc$.
  productOfZed:
    ask: يمر المحوران بمركز ثقل المقطع المبيّن. ماذا يمكن القول عن جداء عطالته {{tex "{I_{xy} = \int xy\,dA}"}}؟
    right: إنه موجب
    believesOtherQuadrantSigns: إنه سالب
    believesCentroidalProductZero: إنه معدوم
    believesProductFollowsSides: تتوقف إشارته على كون الجسد أطول من الجناحين أو أقصر
    why: الجسد متناظر بالنسبة إلى المحورين فلا يسهم بشيء. في الجناح العلوي $x$ و $y$ موجبان معاً، وفي السفلي سالبان معاً، فيكون $x * y > 0$ في كليهما ويُجمع إسهاماهما.
  productVanishes:
    ask: أي الشروط يكفي لانعدام جداء العطالة $Ixy$ لأي مساحة؟
    right: أن يكون أحد المحورين محور تناظر
    believesCentroidalProductZero: أن يمر المحوران كلاهما بمركز الثقل
    believesEqualMomentsPrincipal: أن يتساوى عزما العطالة حول المحورين
    believesAnySymmetryEnough: أن تكون المساحة متناظرة حول مستقيم ما
    why: إذا كان $x$ أو $y$ محور تناظر فلكل عنصر نظير يعاكسه في إشارة الجداء $x * y$ فيلغيه. أما مقطع الزاوية المتساوية الساقين، بمحورين مركزيين يوازيان ساقيه، فيحقق الشروط الثلاثة الأخرى ولا ينعدم جداء عطالته.
  principalAxes:
    ask: ما الذي يصح دائماً بالنسبة إلى المحاور الرئيسية لمساحة؟
    right: جداء العطالة معدوم
    believesProductPeaksWithInertia: جداء العطالة أعظمي
    believesEqualMomentsPrincipal: عزما العطالة متساويان
    believesInertiaCancels: أحد عزمَي العطالة معدوم
    why: يقع العزمان الرئيسيان حيث تقطع دائرة مور محور عزوم العطالة، وهناك ينعدم الجداء. ويبلغ الجداء قيمته العظمى بعد تدوير المحاور على المقطع نصف زاوية قائمة، حيث يتساوى العزمان.
  turnedAxes:
    ask: يُدار المحوران $x$ و $y$ معاً حول مبدئهما. أي المقادير يبقى ثابتاً لكل مساحة؟
    why: المجموع $Ix + Iy$ هو عزم العطالة القطبي حول المبدأ، ولا يتعلق إلا بالأبعاد عن هذه النقطة، وهي لا تتغير بتدوير المحاور. فيزداد أحد العزمين بمقدار ما ينقص الآخر.

figure:
  quizVerticalStrip: المساحة تحت منحنٍ يصعد من المبدأ حتى الفاصلة b. تمتد شريحة شاقولية رقيقة، على البعد x عن المحور y، من المحور x إلى المنحني عند الارتفاع y.
  quizHorizontalStrip: المساحة تحت منحنٍ يصعد من المبدأ حتى الفاصلة b. تمتد شريحة أفقية رقيقة، عند الارتفاع y، من المنحني إلى الحافة اليمنى للمساحة.
  quizRing: دائرة مركزها O، وفي داخلها حلقة رقيقة نصف قطرها ρ ولها المركز نفسه.
  quizQuadrant: يتجه المحور x نحو اليمين والمحور y نحو الأعلى. يقع مستطيل أضلاعه توازيهما بكامله فوق المحور x وإلى يسار المحور y.
  quizZed: يتجه المحور x نحو اليمين والمحور y نحو الأعلى. مقطع على شكل حرف Z جسده على المحور y، وجناحه العلوي نحو اليمين والسفلي نحو اليسار.

mistakes:
  believesStripAtItsTop: معاملة الشريحة كلها كأنها عند ارتفاع المنحني
  believesStripOwnAxis: أخذ عزم عطالة الشريحة حول محورها المركزي
  believesStripAtCentroid: الاعتقاد بجواز تركيز المساحة في مركز ثقلها لحساب عزم عطالتها
  believesDistanceAlongAxis: قياس الأبعاد على امتداد المحور المطلوب
  believesBaseFormulaAnywhere: استخدام علاقة المستطيل حول قاعدته لشريحة لا تستند إلى المحور
  believesStripStartsAtAxis: الاعتقاد بأن الشريحة تمتد دائماً من المحور إلى المنحني
  believesStripFullWidth: الاعتقاد بأن طول كل شريحة يساوي طول القاعدة
  believesPolarIsAxial: الخلط بين العزم القطبي وعزم العطالة حول قطر
  believesThicknessIsArea: اعتبار سماكة العنصر مساحةً له
  believesProductLikeInertia: الاعتقاد بأن إشارة جداء العطالة لا تتغير أينما وقعت المساحة
  believesAnySymmetryEnough: الاعتقاد بأن جداء عطالة المساحة المتناظرة معدوم بالنسبة إلى أي محورين
  believesProductFollowsSides: الاعتقاد بأن نسب أبعاد الشكل تحدد إشارة جداء عطالته
  believesOtherQuadrantSigns: الخطأ في الإشارة التي يعطيها كل ربع لجداء العطالة
  believesEqualMomentsPrincipal: اعتبار تساوي عزمَي العطالة علامةً على المحاور الرئيسية
  believesProductPeaksWithInertia: الاعتقاد بأن جداء العطالة يبلغ ذروته حيث يبلغها عزم العطالة
  believesMomentsGrowTogether: الاعتقاد بأن عزمَي العطالة يزدادان معاً عند تدوير المحاور
  believesProductIgnoresAxes: الاعتقاد بأن جداء العطالة لا يتعلق باتجاه المحاور
  believesMomentsInverse: الاعتقاد بأن عزمَي العطالة يتناسبان عكساً
