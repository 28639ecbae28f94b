title: Kirişte eğilme gerilmesi
statement:
  moment: Kesitteki eğilme momenti {{M}} değerindedir.
  sagging: Pozitif eğilme momenti alt lifleri uzatır.
  findFibres: İstenen kesit özelliklerini ve üst ve alt liflerdeki normal gerilmeleri bulunuz.
  findAtK: Ayrıca üst kenardan {{e}} aşağıdaki $K$ noktasında normal gerilmeyi hesaplayınız.
  findCritical: Mutlak değerce en büyük eğilme momentini ve bunun üst ve alt liflerde oluşturduğu normal gerilmeleri bulunuz.
  overhang: Çıkmalı bir kiriş, $D$ noktasında {{P1}} ve serbest ucunda {{P2}} tekil yüklerini taşımaktadır.
  findExtremes: $D$ ve $B$ noktalarındaki eğilme momentlerini ve kirişin tamamındaki en büyük çekme ve basınç gerilmelerini işaretleriyle bulunuz.
  timber: Kiriş, genişliği $b$ ve yüksekliği $h = n * b$ olan dikdörtgen kesitli ahşaptan yapılacaktır; burada {{n}} alınacaktır.
  roundBar: Kiriş, çapı $d$ olan dolu daire kesitli çelik çubuktan yapılacaktır.
  findSize: Eğilme emniyet gerilmesi {{sigmaallow}} değerindedir. Mutlak değerce en büyük eğilme momentini, gerekli mukavemet momentini ve yeterli olan en küçük kesiti bulunuz. Sonucu standart bir ölçüye yuvarlamayınız.
steps:
  flexure: Tarafsız eksenden $y$ kadar yukarıda $sigma = -M * y / I$ olur.
  atK: $K$ noktası üst kenardan {{e}} aşağıdadır; formülde ise tarafsız eksenden yüksekliği kullanılır.
  distribution: Çekme sağa doğru çizilmiştir.
  twoPeaks: Moment diyagramının $D$ noktasında pozitif, $B$ noktasında negatif bir tepe değeri vardır. Kesit tarafsız eksene göre simetrik olmadığından ikisi de kontrol edilmelidir.
  atSagging: $D$ kesitinde $sigma = -M * y / I$ uygulanır; $y$ tarafsız eksenden yukarı doğru ölçülür. Pozitif moment üstte basınç, altta çekme oluşturur.
  atHogging: $B$ kesitinde moment negatiftir; üstte çekme, altta basınç oluşturur.
  extremes: İki kesit karşılaştırılır. Küçük olan moment, tarafsız eksene daha uzak olan lifte daha büyük çekme ya da basınç gerilmesini verebilir.
  required: En büyük gerilmenin şiddeti $abs(M) / W$ olup {{sigmaallow}} değerini aşmamalıdır. Buradan gerekli en küçük mukavemet momenti bulunur.
  timber: Dikdörtgen için $W = b * h^2 / 6$ olup burada $n^2 * b^3 / 6$ değerini alır. Buradan genişlik bulunur.
  roundBar: Daire için $I = pi * d^4 / 64$, dolayısıyla $W = pi * d^3 / 32$ olur. Buradan çap bulunur.
  sized: Bu kesitte en dış liflerdeki gerilme emniyet gerilmesine eşittir. Uygulamada bir üst standart ölçü seçilir, ardından kesme ve sehim kontrolü yapılır.
parts:
  M: "{{point}} noktasındaki eğilme momenti"
  sigmatop: Üst lifteki gerilme
  sigmabottom: Alt lifteki gerilme
  sigma: "{{point}} noktasındaki gerilme"
  tension: En büyük çekme gerilmesi
  compression: En büyük basınç gerilmesi
  Wmin: Gerekli en küçük mukavemet momenti
  b: En küçük genişlik
  h: En küçük yükseklik
  d: En küçük çap
  greatestMoment: Mutlak değerce en büyük eğilme momenti, işaretiyle
mistakes:
  heightFromEdge: lifin uzaklığını tarafsız eksen yerine kenardan ölçmüş
  momentLeftInFeet: kesit inç cinsinden olduğu hâlde eğilme momentinin birimindeki fiti inçe çevirmemiş
  overhangLoadIgnored: mesnet tepkisini bulurken çıkmadaki yükü unutmuş
  oneSectionChecked: yalnız eğilme momentinin mutlak değerce en büyük olduğu kesiti kontrol etmiş
  polarModulusInBending: burulmada geçerli olan polar mukavemet momentini kullanmış
  barRadiusAsDiameter: çubuğun çapı yerine yarıçapını bulmuş
