title:
  en: Concept quiz
  ar: اختبار في المفاهيم
  tr: Kavram sınavı
  fa: آزمون مفهومی
problems:
  - { family: concept-quiz, layouts: [moments-of-inertia], points: 3 }
  - { family: concept-quiz, layouts: [strips-and-products], points: 3 }
  - { family: concept-quiz, layouts: [supports-and-beams], points: 3 }
  - { family: concept-quiz, layouts: [stress-and-strain], points: 3 }
