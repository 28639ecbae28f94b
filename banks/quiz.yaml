# Two short problems, for a quarter of an hour in class.
title:
  en: Statics quiz
  ar: اختبار قصير في علم السكون
  ar-EG: اختبار قصير في الاستاتيكا
  tr: Statik kısa sınavı
  fa: آزمونک استاتیک
tolerance: 2%
credit: { sign: 50%, powerOfTen: 50% }
problems:
  - pool:
      - { family: parallel-axis, layouts: [to-parallel-axis, to-centroid] }
      - { family: radius-of-gyration, layouts: [area-from-radius, shifted-axis] }
    points: 6
  - { family: beam-reactions, layouts: [simple, cantilever], points: 6 }
