title:
  en: Support reactions of beams
  ar: ردود أفعال الجوائز
  tr: Kirişlerde mesnet tepkileri
  fa: عکس‌العمل‌های تکیه‌گاهی تیرها
problems:
  - { family: beam-reactions, layouts: [simple], points: 6 }
  - { family: beam-reactions, layouts: [overhanging], points: 6 }
  - { family: beam-reactions, layouts: [cantilever], points: 6 }
  - { family: beam-reactions, layouts: [hinged], points: 12 }
