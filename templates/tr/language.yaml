name: Türkçe
aliases: [tur, Turkish, التركية, ترکی]
direction: ltr
font: Noto Sans
decimal: ","
digits: { prose: latin, formulas: latin, choosable: false }
notation: { comma: decimal, point: group, slash: divide }

typed:
  mm: [milimetre]
  cm: [santimetre, santim]
  m: [metre]
  in: [inç]
  ft: [fit]
  kN: [kilonewton]
  kgf: [kilogram, kilogram kuvvet]
  tf: [ton, ton kuvvet]
  Pa: [paskal]
  kPa: [kilopaskal]
  MPa: [megapaskal]
  GPa: [gigapaskal]
  deg: [derece]
  rad: [radyan]
  ^2: [kare]
  ^3: [küp]
  /: [bölü]
  ↑: [yukarı, yukarı doğru]
  ↓: [aşağı, aşağı doğru]
  →: [sağa, sağa doğru]
  ←: [sola, sola doğru]
  ↺: [saat yönünün tersi, saat yönünün tersine, saatin tersi, saatin tersi yönünde]
  ↻: [saat yönü, saat yönünde]

headers:
  id: [öğrenci no, öğrenci numarası, öğrenci numaranız, öğr no, okul no, okul numarası, kimlik numarası]
  weakId: [numara, numarası, kimlik, kullanıcı adı]
  student: [öğrenci]
  name: [ad soyad, adı soyadı, ad ve soyad, adınız soyadınız, isim soyisim, öğrenci adı soyadı, öğrenci adı, tam ad]
  first: [ad, adı, isim, adınız]
  last: [soyad, soyadı, soyisim, soyadınız, öğrenci soyadı]
  email: [e-posta, e-posta adresi]
  lang: [dil, dili]
  question: [soru, s]
  answer: [cevap, yanıt]
  formTime: [zaman damgası, başlangıç saati, tamamlama saati]
  other: [son değiştirme zamanı, puan, toplam puan, sıra, sıra no, şube, grup, gruplar]
