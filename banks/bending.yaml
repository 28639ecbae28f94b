title:
  en: Stresses in beams
  ar: الإجهادات في الجوائز
  ar-EG: الإجهادات في الكمرات
  tr: Kirişlerde gerilmeler
  fa: تنش در تیرها
problems:
  - { family: bending-stress, layouts: [symmetric, tee] }
  - { family: bending-stress, layouts: [loaded-beam, overhang] }
  - { family: bending-stress, layouts: [choose-size] }
  - shear-stress
