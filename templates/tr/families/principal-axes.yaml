title: Asal eksenler ve Mohr çemberi
statement:
  givenMoments: Bir alanın, $O$ noktasından geçen $x$ ve $y$ eksenlerine göre atalet momentleri {{Ix}} ve {{Iy}}, çarpım atalet momenti {{Ixy}} olarak verilmiştir.
  angleSection: Şekildeki L kesitin kolları eşit kalınlıktadır ve ağırlık merkezi $C$ noktasıdır.
  zedSection: Şekildeki Z kesitin başlıkları özdeştir; $C$ ağırlık merkezi, gövdenin ortasındadır.
  findMoments: Ağırlık merkezinden geçen $x'$ ve $y'$ eksenlerine göre atalet momentlerini ve çarpım atalet momentini bulunuz.
  find: Mohr çemberinin merkezini ve yarıçapını, asal atalet momentlerini ve yatay eksenden $Imax$ eksenine ölçülen açıyı bulunuz. Çarpım atalet momenti {{tex "\int xy\,dA"}} olarak tanımlanmıştır.
steps:
  centre: Apsisi {{Ix}}, ordinatı {{Ixy}} olan $X$ noktası ile apsisi {{Iy}}, ordinatı ise ilk ordinatın ters işaretlisi olan $Y$ noktası işaretlenir. Bu noktalar Mohr çemberinin bir çapının uçlarıdır; dolayısıyla merkez, iki atalet momentinin ortalamasındadır.
  radius: Yarıçap, bir dik üçgenin hipotenüsüdür. Dik kenarlardan biri atalet momentleri farkının yarısı, diğeri çarpım atalet momentidir.
  extremes: Asal atalet momentleri, çemberin yatay ekseni kestiği noktalardadır. Bu noktalarda çarpım atalet momenti sıfırdır.
  doubleAngle: Çember üzerinde $X$ noktasından $Imax$ noktasına olan açı, saat yönünün tersi pozitif alınarak bulunur. $Id < 0$ ise arktanjant tek başına $Imin$ noktasını verir; bu durumda yarım tur (180°) eklenir ya da çıkarılır.
  angle: Kesit üzerinde eksenler aynı yönde, bu açının yarısı kadar döner. Atalet momenti $u$ eksenine göre en büyük, $v$ eksenine göre en küçüktür.
