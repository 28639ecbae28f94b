title:
  en: Forces in beams
  ar: القوى في الجوائز
  ar-EG: القوى في الكمرات
  tr: Kirişlerde kuvvetler
  fa: نیروها در تیر
problems:
  - { family: beam-reactions, layouts: [simple, cantilever], points: 6 }
  - { family: beam-reactions, layouts: [overhanging, hinged], points: 12 }
  - { family: shear-and-moment, layouts: [point-loads, uniform-load, triangular-load], points: 12 }
  - { family: shear-and-moment, layouts: [overhanging, hinged], points: 18 }
