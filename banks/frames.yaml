title:
  en: Forces in frames
  ar: القوى في الإطارات
  tr: Çerçevelerde kuvvetler
  fa: نیروها در قاب
problems:
  - { family: frame-forces, layouts: [l-frame, three-members], points: 12 }
  - { family: frame-forces, layouts: [portal], points: 12 }
  - { family: frame-forces, layouts: [sloping-leg, three-hinged], points: 18 }
