title:
  en: Stress at a point
  ar: الإجهاد في نقطة
  tr: Bir noktada gerilme
  fa: تنش در یک نقطه
problems:
  - inclined-plane
  - { family: plane-stress, layouts: [turned-plane] }
  - { family: plane-stress, layouts: [principal, greatest-shear, unknown-shear] }
