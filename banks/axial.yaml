title:
  en: Axial loading
  ar: التحميل المحوري
  tr: Eksenel yükleme
  fa: بارگذاری محوری
problems:
  - axial-bar
  - lateral-strain
  - { family: indeterminate-bars, points: 15 }
  - { family: thermal-stress, points: 15 }
