# Statics and the properties of areas. Each problem keeps to layouts of like difficulty, so that papers compare fairly.
title:
  en: Midterm examination
  ar: الامتحان النصفي
  ar-EG: امتحان منتصف الفصل
  tr: Ara sınav
  fa: آزمون میان‌ترم
problems:
  - { family: concept-quiz, layouts: [moments-of-inertia, supports-and-beams], points: 15 }
  - { family: composite-section, difficulty: medium, points: 25 }
  - { family: principal-axes, difficulty: easy, points: 20 }
  - { family: beam-reactions, difficulty: medium, points: 15 }
  - { family: shear-and-moment, layouts: [uniform-load, triangular-load], points: 25 }
