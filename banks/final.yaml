# Strength of materials. Each problem keeps to layouts of like difficulty, so that papers compare fairly.
title:
  en: Final examination
  ar: الامتحان النهائي
  tr: Dönem sonu sınavı
  fa: آزمون پایان‌ترم
problems:
  - { family: concept-quiz, layouts: [stress-and-strain], points: 9 }
  - { pool: [indeterminate-bars, thermal-stress], difficulty: medium, points: 20 }
  - { family: plane-stress, layouts: [principal], points: 15 }
  - { family: frame-forces, layouts: [portal], points: 18 }
  - { family: bending-stress, layouts: [loaded-beam], points: 18 }
  - { topic: deflection, difficulty: medium, points: 20 }
