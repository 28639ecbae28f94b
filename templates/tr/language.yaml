name: Türkçe
aliases: [tur, Turkish, التركية, ترکی]
direction: ltr
font: Noto Sans
decimal: ","
digits: { prose: latin, formulas: latin, choosable: false }
notation: { comma: decimal, point: group, slash: divide, tension: Ç, compression: B }
letters: [[A], [B], [C], [D], [E]]
subscripts: { top: üst, bottom: alt, allow: em, avg: ort, from: ilk, to: son, left: sol, right: sağ }

typed:
  "%": [yüzde]
  ⊕: [çekme, çeki, çekme kuvveti, çekme gerilmesi]
  ⊖: [basınç, basma, bası, basınç kuvveti, basınç gerilmesi]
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
  ↑: [yukarı, yukarıya, yukarı doğru, yukarıya doğru, yukarı yönde, yukarı yönlü]
  ↓: [aşağı, aşağıya, aşağı doğru, aşağıya doğru, aşağı yönde, aşağı yönlü]
  →: [sağa, sağa doğru, sağ yönde, sağ yönlü, sağ, sağa yönlü]
  ←: [sola, sola doğru, sol yönde, sol yönlü, sol, sola yönlü]
  ↺:
    [
      saat yönünün tersi,
      saat yönünün tersine,
      saatin tersi,
      saatin tersi yönünde,
      saatin tersi yönde,
      saat yönünün tersinde,
      saat yönü tersi,
      saat yönü tersine,
      saat yönüne ters,
      saat ibresinin tersi,
      saat ibresinin tersi yönünde,
      saat ibresinin tersi yönde,
      saat ibresi tersi yönünde,
      saat ibresinin tersine,
      saat ibresine ters,
      saat tersi,
      saatin tersine,
    ]
  ↻: [saat yönü, saat yönünde, saat ibresi yönünde, saat ibresi yönü, saat ibreleri yönünde, saatle aynı yönde]
  um: [mikron, mikrometre]

numberWords:
  "-": [eksi]
  "*": [çarpı]
  ^: [üzeri, üssü]
  ^4: [üzeri dört, üssü dört]
  =: [yaklaşık, yaklaşık olarak, takriben, aşağı yukarı, eşittir]
  "*1e3": [bin]
  "*1e6": [milyon]
  "*1e9": [milyar]
  ÷: [bölü]
  "0": [sıfır]
  ‰: [binde]
  _:
    [
      cevap,
      cevabım,
      yanıt,
      sonuç,
      olarak,
      bulunur,
      bulundu,
      buldum,
      olur,
      çıkar,
      elde edilir,
      hesaplanır,
      dır,
      dur,
      tır,
      tur,
      civarı,
      civarında,
    ]
  "?": [değil, değildir, veya, ya da, yahut, belki, en az, en çok, en fazla]

headers:
  id: [öğrenci no, öğrenci numarası, öğrenci numaranız, öğr no, okul no, okul numarası, kimlik numarası, ID numarası]
  likelyId:
    [
      öğrenci sicil no,
      sicil no,
      sicil numarası,
      sicil,
      öğrenci kodu,
      öğrenci ID,
      öğrenci kimliği,
      öğrenci nu,
      öğr numarası,
      kayıt no,
      kayıt numarası,
      fakülte no,
      aday no,
    ]
  weakId: [numara, numarası, numaranız, kimlik]
  login: [kullanıcı adı]
  student: [öğrenci]
  name:
    [
      ad soyad,
      adı soyadı,
      ad ve soyad,
      adınız soyadınız,
      adınız ve soyadınız,
      adı ve soyadı,
      isim soyisim,
      öğrenci adı soyadı,
      öğrenci adı,
      tam ad,
    ]
  first: [ad, adı, isim, adınız]
  last: [soyad, soyadı, soyisim, soyadınız, öğrenci soyadı]
  email: [e-posta, e-posta adresi, e-posta adresiniz]
  lang: [dil, dili]
  question: [soru, s]
  answer: [cevap, yanıt]
  unit: [birim, birimi]
  formTime: [zaman damgası, tamamlama saati, tamamlanma zamanı, tamamlanma saati, başlangıç saati, başlangıç zamanı]
  time:
    [
      gönderim zamanı,
      gönderim tarihi,
      gönderilme tarihi,
      teslim zamanı,
      tamamlandı,
      tarih ve saat,
      tarih saat,
      tarih,
      saat,
      zaman,
    ]
  # The national identity number and the student's mark would otherwise be taken for the student id.
  other:
    [
      geri bildirim,
      T.C. kimlik no,
      T.C. kimlik numarası,
      T.C. kimlik numaranız,
      öğrenci notu,
      son değiştirme zamanı,
      test geri bildirimi,
      puan,
      toplam puan,
      sıra,
      sıra no,
      şube,
      grup,
      gruplar,
      sınıf,
      bölüm,
      fakülte,
      kurum,
      imza,
      telefon,
      telefon no,
      cep telefonu,
      cep tel,
      doğum tarihi,
    ]
  part: [şık, şıkkı, şıkkının, madde, maddesi, kısım, kısmı, bölüm, bölümü, bendi]
  filler: [sorunun, sorusu, cevabı, yanıtı, inci, nci, uncu, ncu]
  ordinal: [birinci, ikinci, üçüncü, dördüncü, beşinci, altıncı, yedinci, sekizinci, dokuzuncu, onuncu]
  beforeUnit: [birim, birimi, kaç]
  afterUnit: [cinsinden, olarak, biriminde, birimiyle]
