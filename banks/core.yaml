title:
  en: Statics problem set
  ar: مسائل في علم السكون
  ar-EG: مسائل في الاستاتيكا
  tr: Statik ödevi
  fa: تمرین استاتیک
problems:
  - parallel-axis
  - composite-section
  - radius-of-gyration
  - principal-axes
  - beam-reactions
