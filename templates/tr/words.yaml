sheet:
  name: Adı soyadı
  id: Öğrenci no
  total: Toplam puan
  problem: Soru {{number}}
  points: "{{points}} puan"
  tolerance: "Tolerans: %{{percent}}"
  page: Sayfa {{page}} / {{pages}}
  dimensions: Ölçüler {{unit}} cinsindendir
  precision: Her cevabı, kutusunun yanındaki birimle ve en az {{figures}} anlamlı basamakla yazınız; ara işlemlerde en az {{working}} anlamlı basamak kullanınız.
  anglePrecision: Açılardaki hata en çok {{degrees}} olabilir.
  signs: Soruda başka türlü belirtilmedikçe sağa ve yukarı doğru olan yönler pozitiftir; açı ve momentlerde pozitif yön saat yönünün tersidir. Ters yöndeki büyüklükleri eksi işaretiyle yazınız.
  shares: Her sorunun puanı, alt sorularına eşit olarak dağıtılır.
  degrees: derece
  and: " ve "
  choice: Cevap
  comma: ", "
  sampleName: Örnek öğrenci {{n}}

notes:
  positive-up: Pozitif momentler yukarı çizilmiştir
  tension-side: Momentler çekme tarafına çizilmiştir

positive:
  down: aşağı pozitif
  clockwise: saat yönü pozitif
  tension: çekme pozitif
  up: yukarı pozitif
  right: sağa pozitif
  counterclockwise: saat yönünün tersi pozitif

parts:
  A: Alan
  xc: Ağırlık merkezinin $y$ eksenine göre konumu
  yc: Ağırlık merkezinin $x$ eksenine göre konumu
  Ix: $x$ eksenine göre atalet momenti
  Iy: $y$ eksenine göre atalet momenti
  Ixc: $x'$ eksenine göre atalet momenti
  Iyc: $y'$ eksenine göre atalet momenti
  Ixyc: $x'$ ve $y'$ eksenlerine göre çarpım atalet momenti
  Jo: $O$ noktasına göre polar atalet momenti
  Jc: $C$ noktasına göre polar atalet momenti
  kx: $x$ eksenine göre atalet yarıçapı
  ky: $y$ eksenine göre atalet yarıçapı
  ko: $O$ noktasına göre polar atalet yarıçapı
  centre: Mohr çemberinin merkezi
  radius: Mohr çemberinin yarıçapı
  Imax: En büyük atalet momenti
  Imin: En küçük atalet momenti
  thetaMax: $Imax$ ekseninin açısı
  R: "{{point}} mesnedinin düşey tepkisi"
  H: "{{point}} mesnedinin yatay tepkisi"
  MR: "{{point}} mesnedinin tepki momenti"

solution:
  title: Ayrıntılı çözüm
  rounding: Değerler yuvarlanarak gösterilmiş, işlemler ise yuvarlanmadan yapılmıştır; bu yüzden bulduğunuz sonucun son basamağı farklı çıkabilir.
  piece: Parça
  sum: Toplam

shape:
  rectangle: Şekildeki taralı alan bir dikdörtgendir.
  triangle: Şekildeki taralı alan bir üçgendir.
  circle: Şekildeki taralı alan bir dairedir.
  halfCircle: Şekildeki taralı alan bir yarım dairedir.
  quarterCircle: Şekildeki taralı alan bir çeyrek dairedir.

piece:
  place: Konumu şekilde {{place}} ile verilmiştir.
  rectangle: Kenarları {{b}} ve {{h}} olan bir dikdörtgen. Ağırlık merkezi tam ortasındadır.
  triangle: Tabanı {{b}}, yüksekliği {{h}} olan bir üçgen. Ağırlık merkezinin bir kenara uzaklığı, o kenara ait yüksekliğin üçte biridir.
  circle: Çapı {{D}} olan bir daire. Ağırlık merkezi dairenin merkezindedir.
  halfCircle: Yarıçapı {{R}} olan bir yarım daire. Ağırlık merkezi düz kenarından $4 * R / (3 * pi)$ uzaklıktadır.
  quarterCircle: Yarıçapı {{R}} olan bir çeyrek daire. Ağırlık merkezi düz kenarlarının her birinden $4 * R / (3 * pi)$ uzaklıktadır.

own:
  rectangle: Dikdörtgenin merkezî eksenine göre atalet momentinde, eksene dik kenarın küpü alınır.
  triangle: Üçgende taban için değil, merkezî eksen için verilen formül kullanılır.
  circle: Dairenin atalet momenti bütün çaplarına göre aynıdır.
  halfCircle: Yarım dairenin düz kenarına ve simetri eksenine göre atalet momenti $pi * R^4 / 8$ değerindedir. Ağırlık merkezinden geçen ve düz kenara paralel olan eksene göre ise bundan $A * (4 * R / (3 * pi))^2$ kadar küçüktür.
  quarterCircle: Çeyrek dairenin düz bir kenarına göre atalet momenti $pi * R^4 / 16$ değerindedir. Bu kenara paralel merkezî eksene göre ise bundan $A * (4 * R / (3 * pi))^2$ kadar küçüktür.

steps:
  divide: Kesit, numaralanan parçalara ayrılır ve gösterilen eksenlere göre bir tablo düzenlenir.
  centroid: Tablodaki toplamlardan alan ve $C$ ağırlık merkezi bulunur.
  centroidHeight: $C$ ağırlık merkezi simetri ekseni üzerindedir; yüksekliği tablodaki toplamlardan bulunur.
  product: Dikdörtgenin kendi çarpım atalet momenti sıfırdır; yalnız taşıma terimleri kalır ve işaretleriyle toplanır.
  polar: $O$ noktasına göre polar atalet momenti, bu noktadan geçen birbirine dik iki eksene göre atalet momentlerinin toplamıdır.
  addTransfer: Paralel eksen teoremine göre her merkezî atalet momentine $A * d^2$ eklenir.
  onAxis: Ağırlık merkezi eksen üzerindeyse taşıma terimi sıfırdır.

figure:
  diagram: "{{symbol}} diyagramı."
  diagramValue: "{{x}} konumunda değeri {{value}}."
  section: Taralı bir düzlem alan. Uzunluklar {{unit}} cinsindendir; noktalar (yatay; düşey) olarak verilmiştir.
  irregular: Sınırı düzensizdir.
  rectangle: Genişliği {{width}}, yüksekliği {{height}}, sol alt köşesi {{at}} olan bir dikdörtgen.
  polygon: Köşeleri {{points}} olan bir çokgen.
  circle: Yarıçapı {{radius}}, merkezi {{at}} olan bir daire.
  ellipse: Yarı eksenleri {{a}} ve {{b}}, merkezi {{at}} olan bir elips.
  sector: Yarıçapı {{radius}}, merkezi {{at}} olan, {{from}} dereceden {{to}} dereceye uzanan bir daire dilimi.
  segment: Yarıçapı {{radius}}, merkezi {{at}} olan, {{from}} dereceden {{to}} dereceye uzanan bir daire parçası.
  region: x = {{from}} ile x = {{to}} arasında, y = {{lower}} ve y = {{upper}} eğrilerinin sınırladığı bölge.
  hole: Bu şekil bir boşluktur.
  axis: "{{name}} ekseni {{direction}} doğrultudadır."
  centroidalAxis: "{{name}} ekseni {{direction}} doğrultudadır ve ağırlık merkezinden geçer."
  horizontal: yatay
  vertical: düşey
  inclined: eğik
  above: "{{first}} ekseni, {{second}} ekseninin {{distance}} kadar yukarısındadır."
  rightOf: "{{first}} ekseni, {{second}} ekseninin {{distance}} kadar sağındadır."
  beam: "{{length}} uzunluğunda yatay bir kiriş. Konumlar sol uçtan ölçülmüştür."
  freeBody: "{{length}} uzunluğundaki bir kirişin serbest cisim diyagramı. Konumlar sol uçtan ölçülmüştür."
  pin: "{{x}} konumunda {{name}} sabit mesnedi."
  roller: "{{x}} konumunda {{name}} kayıcı mesnedi."
  fixed: "{{x}} konumunda {{name}} ankastre mesnedi."
  hinge: "{{x}} konumunda {{name}} mafsalı."
  force: "{{x}} konumunda {{direction}} etkiyen {{size}} kuvveti."
  spread: "{{from}} ile {{to}} arasında, şiddeti başta {{start}}, sonda {{end}} olan aşağı yönlü yayılı yük."
  couple: "{{x}} konumunda {{direction}} etkiyen {{size}} kuvvet çifti."
  up: yukarı doğru
  down: aşağı doğru
  left: sola doğru
  right: sağa doğru
  leaning: kirişle {{slope}} açı yaparak {{vertical}} ve {{horizontal}}
  clockwise: saat yönünde
  counterclockwise: saat yönünün tersine
  mohr: Mohr çemberi. X noktasında atalet momenti {{Ix}}, çarpım atalet momenti {{Ixy}} değerindedir. Onun karşısındaki Y noktasında atalet momenti {{Iy}} değerindedir.

verdict:
  correct: Doğru
  incorrect: Yanlış
  follow-through: Önceki işleminizle tutarlı
  review: Öğretim elemanı inceleyecek
  unreadable: Okunamadı
  blank: Boş

reason:
  notAnOption: Bu, seçeneklerden birinin harfi değil.
  dimension: Yazdığınız birim, istenenden farklı türde bir büyüklüğe aittir.
  twoReadings: Bu sayı iki türlü okunabiliyor; hangisini kastettiğinize öğretim elemanı karar verecek.
  tooLong: Cevap okunamayacak kadar uzun. Tek bir sayı yazınız; isterseniz birimini de ekleyiniz.
  notANumber: Bu cevap tek bir sayı olarak okunamadı. Bir sayı yazınız; isterseniz birimini de ekleyiniz.
  date: Elektronik tablo programı bu cevabı tarihe çevirmiş; cevaba öğretim elemanı bakacak.

diagnosis:
  several: "Bu sonuca farklı hatalar yol açabilir. Nedeni şunlardan biri olabilir: {{slips}}"
  probably: Büyük olasılıkla {{slip}} olmalısınız.
  perhaps: Bu sonuca farklı hatalar yol açabilir. Örneğin {{slips}} olabilirsiniz.
  or: " olabilirsiniz ya da "
  unexplained: Bu değer doğru değil.
  lookAt: Çözümün {{step}}. adımına bakınız.
  followsOn: Bu değer doğru sonuç değil; ancak daha önce bulduğunuz değerlerden doğru yöntemle elde edilmiş.
  repeated: Önceki bir alt sorudaki hata burada da yinelenmiş; bu hata yalnız bir kez sayılır.
  fitsGiven: Cevaplarınız {{used}} değerine uyuyor; oysa soruda verilen değer {{given}}.
  fitsNamed: Cevaplarınız, {{name}} için yanlış bir değer kullandığınızı düşündürüyor.
  fitsAmong: "Cevaplarınız tek bir yanlış sayıyla açıklanıyor. Bu sayı şunlardan biri olabilir: {{names}}."
  fitsSome: Cevaplarınız, verilenlerdeki ya da çözümün ilk adımlarındaki tek bir yanlış sayıyla açıklanıyor.

mistakes:
  sign: işaret hatası yapmış ya da ters yönü pozitif almış
  powerOfTen: 10’un üssünü yanlış almış ya da birim ön eklerini karıştırmış
  lengthUnit: çevrilmesi gereken bir uzunluğu metre, fit ya da başka bir birim cinsinden bırakmış
  miscopiedGiven: sorudaki bir sayıyı yanlış aktarmış
  wrongIntermediate: sorulmayan bir ara adımda yanlış bir sayı bulmuş
  wrongUnit: sayıyı doğru bulup birimi yanlış yazmış
  wrongDimension: başka türde bir büyüklüğün birimini yazmış
  roundedEarly: ara sonuçları erken yuvarlamış ya da çok az basamak kullanmış
  noTransfer: paralel eksen teoremindeki taşıma terimini unutmuş
  distanceNotSquared: taşıma teriminde uzaklığın karesini almamış
  transferAdded: merkezî eksene geçerken taşıma terimini çıkarmak yerine eklemiş
  transferSubtracted: merkezî eksenden başka bir eksene geçerken taşıma terimini eklemek yerine çıkarmış
  directShift: hiçbiri ağırlık merkezinden geçmeyen iki eksen arasında doğrudan geçiş yapmış
  wrongDistance: eksene dik uzaklık yerine eksen boyunca ölçülen uzaklığı kullanmış
  holeAdded: bir boşluğu çıkarmak yerine eklemiş
  holeIgnored: bir boşluğu hesaba katmamış
  holeTransferOmitted: boşluğun kendi atalet momentini çıkarıp taşıma terimini unutmuş
  swappedSides: genişlik ile yüksekliği karıştırmış
  baseFormula: dikdörtgende merkezî eksene ait formül yerine tabana ait olanı kullanmış
  triangleBaseFormula: üçgende merkezî eksene ait formül yerine tabana ait olanı kullanmış
  arcBaseFormula: yarım ya da çeyrek dairenin düz kenarına ait formülü merkezî eksen için kullanmış
  diameterForRadius: yarıçap yerine çapı kullanmış
  triangleWrongEnd: üçgenin ağırlık merkezini yanlış uçtan ölçmüş
  noRoot: karekök almayı unutmuş
  ratioInverted: atalet momentini alana bölmek yerine alanı atalet momentine bölmüş
  grossArea: atalet momentini, boşluğu çıkarmadan brüt alana bölmüş
  radiiAdded: iki atalet yarıçapının karelerini değil, kendilerini toplamış
  radiusNotSquared: atalet yarıçapının karesini almamış
  radiusPlusDistance: atalet yarıçapı ile uzaklığın karelerini değil, kendilerini toplamış
  doubleAngle: Mohr çemberindeki açıyı (kesitteki açının iki katını) ikiye bölmeden kullanmış
  minimumAxis: en büyük atalet momentinin ekseni yerine en küçük atalet momentinin eksenini bulmuş
  productSign: çarpım atalet momentinin işaretini ters almış
  differenceNotHalved: iki atalet momentinin farkını ikiye bölmemiş
  radians: derece istenirken radyanla çalışmış
  reactionsSwapped: iki mesnedin tepkilerini birbiriyle karıştırmış
  resultantAtMiddle: üçgen yayılı yükün bileşkesini yükün ortasına koymuş
  resultantWrongThird: üçgen yayılı yükün bileşkesinin yerini yanlış uçtan ölçmüş
  triangleNotHalved: üçgen yayılı yükün alanını bulurken ikiye bölmeyi unutmuş
  coupleSign: kuvvet çiftinin işaretini ters almış
  coupleTimesArm: kuvvet çiftini, bir kuvvetmiş gibi moment koluyla çarpmış
  sinForCos: eğik kuvvette sinüs ile kosinüsü karıştırmış

feedback:
  title: Değerlendirme
  score: Puan
  outOf: "{{max}} üzerinden {{score}}"
  part: Alt soru
  typed: Cevabınız
  read: Okunan değer
  verdict: Sonuç
  marks: Puan
  settled: Bu cevabı öğretim elemanı değerlendirdi.

report:
  title: Sınıf raporu
  graded: Değerlendirilen öğrenci sayısı
  mean: Ortalama
  median: Ortanca
  lowest: En düşük
  highest: En yüksek
  percent: "%{{n}}"
  distribution: Puan dağılımı
  axes: Başarı yüzdesine göre öğrenci sayısı
  bin: "%{{from}} ile %{{to}} arası: {{n}}."
  notices: Dosyalarla ilgili uyarılar
  undecided: Kararınızı bekleyen cevaplar
  undecidedHelp: "Bu cevaplar henüz puan almadı. Şu dosyanın decision sütununa correct, incorrect ya da puanı yazıp yeniden değerlendiriniz:"
  student: Öğrenci
  answer: Cevap
  key: Doğru cevap
  parts: Alt sorular
  partsHelp: Güçlük indeksi, sınıfın bir alt sorudan aldığı puanın alınabilecek tam puana oranıdır; değer küçüldükçe alt soru zorlaşır. Ayırt edicilik, alt sorudan alınan puan ile kâğıdın geri kalanından alınan puan arasındaki korelasyondur. Bu değer 0,2’nin altındaysa alt soru, başarılı ve başarısız öğrencileri pek ayırt etmiyor demektir.
  students: Öğrenciler
  difficulty: Güçlük indeksi
  discrimination: Ayırt edicilik
  mistakes: En sık yapılan hatalar
  mistake: Bu öğrenciler büyük olasılıkla…
  borrowed: Başka bir öğrencinin kâğıdına uyan cevaplar
  borrowedHelp: Bu cevaplar öğrencinin kendi kâğıdına göre yanlıştır; ancak başka bir öğrencinin kâğıdına, rastlantıyla açıklanamayacak ölçüde uymaktadır. Bu, kopyanın kanıtı değil, öğrenciye sormak için bir nedendir; kâğıtlar yanlışlıkla karışmış da olabilir.
  source: Uyduğu kâğıdın sahibi
  none: Yok.
  absent: Değerlendirilmedi

index:
  title: Öğretim elemanının dosyaları
  private: Bu klasörde cevaplar da vardır. Her öğrenciye yalnız kendi kâğıdını veriniz.
  class: Bütün soru kâğıtları tek dosyada, çift taraflı baskıya hazır.
  key: Cevap anahtarı.
  answers: Öğrencilerin cevapları için boş form.
  manifest: Üretilen kâğıtların kaydı. Değerlendirme için gereklidir.
  grade: "Değerlendirmek için formu doldurup bu klasörde şu komutu çalıştırınız:"
  seed: "Aynı kâğıtları yeniden üreten başlangıç değeri (seed):"
  language: Dil
  sheet: Soru kâğıdı

gallery:
  title: Soru galerisi
  help: Burada her soru türünün bir örneği vardır. Birini kullanmak için üstündeki satırı soru bankanızın problems listesine kopyalayınız.

topics:
  inertia: Alanların geometrik özellikleri
  beams: Kirişlerde kuvvetler
  axial: Eksenel yükleme
  stress: Bir noktada gerilme
  bending: Kirişlerde gerilmeler
  frames: Çerçeveler
  deflection: Kirişlerde sehim
  concepts: Kavramlar

difficulty:
  easy: Kolay
  medium: Orta
  hard: Zor
