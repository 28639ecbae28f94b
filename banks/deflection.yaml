title:
  en: Deflection of beams
  ar: سهوم الجوائز
  ar-EG: ترخيم الكمرات
  tr: Kirişlerde sehim
  fa: خیز تیرها
problems:
  - { family: deflection-by-integration, layouts: [cantilever, from-free-end] }
  - { family: deflection-by-integration, layouts: [simple, partial-load, point-load, overhanging] }
  - { family: conjugate-beam, layouts: [cantilever, simple, overhanging] }
  - { family: conjugate-beam, layouts: [stepped-cantilever, stepped-simple, hinged] }
