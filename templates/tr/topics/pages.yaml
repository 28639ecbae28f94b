pages:
  key: Cevap anahtarı
  keyHelp: Her cevap, öğrencinin kâğıdındaki alt soru numarasıyla verilmiştir. Bu anahtarı öğrencilere vermeyiniz.
  aboutKey: Elle değerlendirme için her öğrencinin cevaplarının kısa listesi.
  allSheets: Bütün soru kâğıtları
