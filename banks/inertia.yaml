title:
  en: Properties of areas
  ar: خصائص المساحات
  tr: Alanların özellikleri
  fa: ویژگی‌های سطح
problems:
  - centroid
  - moment-by-integration
  - pool: [standard-shapes, parallel-axis]
  - { family: composite-section, points: 20 }
  - radius-of-gyration
  - product-of-inertia
  - { pool: [rotated-axes, principal-axes], difficulty: [medium, hard], points: 20 }
  - section-modulus
