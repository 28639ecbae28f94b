title: Asal eksenler ve Mohr çemberi
statement:
  givenMoments: Bir alanın, $O$ noktasından geçen $x$ ve $y$ eksenlerine göre atalet momentleri {{Ix}} ve {{Iy}}, çarpım atalet momenti {{Ixy}} olarak verilmiştir.
  angleSection: Şekildeki L kesitin kolları eşit kalınlıktadır ve ağırlık merkezi $C$ noktasıdır.
  zedSection: Şekildeki Z kesitin başlıkları özdeştir; $C$ ağırlık merkezi, gövdenin ortasındadır.
  findMoments: Ağırlık merkezinden geçen $x'$ ve $y'$ eksenlerine göre atalet momentlerini ve çarpım atalet momentini bulunuz.
  find: Mohr çemberinin merkezini ve yarıçapını, asal atalet momentlerini ve yatay eksenden $Imax$ eksenine ölçülen açıyı bulunuz. Çarpım atalet momenti {{tex "\int xy\,dA"}} olarak tanımlanmıştır.
steps:
  centre: Koordinatları {{Ix}} ve {{Ixy}} olan $X$ noktası ile apsisi {{Iy}}, ordinatı ters işaretli olan $Y$ noktası Mohr çemberinin bir çapının uçlarıdır. Merkez ve yarıçap bunlardan bulunur.
  extremes: Asal atalet momentleri, çemberin yatay ekseni kestiği noktalardadır.
  turn: Çemberde $X$ noktasından $Imax$ noktasına $twoTheta$ kadar dönülür. Kesitte $Imax$ değerine ait $u$ ekseni aynı yönde bu açının yarısı kadar döner.
  halfTurn: $Id < 0$ ise arktanjantın verdiği açı 180° düzeltilir.
