pages:
  key: Cevap anahtarı
  keyHelp: Her cevap, öğrencinin kâğıdındaki soru numarasının ardından gelir. Bunu öğrencilere vermeyin.
  aboutKey: Elle değerlendirmek için her öğrencinin cevapları birkaç satırda.
  allSheets: Tüm kâğıtlar
