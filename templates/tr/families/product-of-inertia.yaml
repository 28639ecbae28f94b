title: Çarpım atalet momenti
statement:
  fromCentroid: Taralı bölgenin alanı {{A}}, ağırlık merkezinden geçen $x'$ ve $y'$ eksenlerine göre çarpım atalet momenti {{Ixyc}} olarak verilmiştir. $C$ ağırlık merkezinin koordinatlarını işaretleriyle yazınız ve paralel $x$ ve $y$ eksenlerine göre çarpım atalet momentini bulunuz.
  toCentroid: Taralı bölgenin alanı {{A}}, $x$ ve $y$ eksenlerine göre çarpım atalet momenti {{Ixy}} olarak verilmiştir. $C$ ağırlık merkezinin koordinatlarını işaretleriyle yazınız ve ağırlık merkezinden geçen paralel $x'$ ve $y'$ eksenlerine göre çarpım atalet momentini bulunuz.
  triangle: Şekildeki taralı alan, dik kenarları eksenlere paralel olan bir dik üçgendir.
  angle: Şekildeki L kesitin kolları eşit kalınlıktadır.
  zedAxes: $x$ ve $y$ eksenleri, alt başlığın serbest ucunun alt köşesinde kesişir.
  plate: Şekildeki levhanın bir kenarı eğiktir.
  findBoth: Ağırlık merkezinin koordinatlarını, $x$ ve $y$ eksenlerine göre ve ağırlık merkezinden geçen paralel $x'$ ve $y'$ eksenlerine göre çarpım atalet momentlerini bulunuz.
  definition: Çarpım atalet momenti {{tex "\int xy\,dA"}} olarak tanımlanmıştır.
steps:
  coordinates: $C$ noktasının $x$ ve $y$ koordinatları yazılır. Başlangıç noktasının solunda ya da altında koordinat negatiftir.
  away: Merkezî eksenlerden $x$ ve $y$ eksenlerine geçerken alan ile ağırlık merkezinin iki koordinatının çarpımı eklenir. Kare alınmadığı için işaretler önemlidir; taşıma terimi negatif olabilir.
  back: $x$ ve $y$ eksenlerinden merkezî eksenlere geçerken alan ile ağırlık merkezinin iki koordinatının çarpımı çıkarılır. Koordinatlar işaretleriyle alınır.
  triangle: Dik üçgenin kendi merkezî eksenlerine göre çarpım atalet momenti sıfır değildir. Hipotenüs sağa doğru yükseliyorsa alanın çoğu iki koordinatın aynı işaretli olduğu bölgelerde kalır ve değer pozitiftir; alçalıyorsa negatiftir.
  sumWithOwn: Her parçanın kendi çarpım atalet momenti taşıma terimine eklenir ve parçalar toplanır.
parts:
  xc: Ağırlık merkezinin $x$ koordinatı
  yc: Ağırlık merkezinin $y$ koordinatı
  Ixy: $x$ ve $y$ eksenlerine göre çarpım atalet momenti
mistakes:
  unsignedCoordinates: çarpım atalet momentinin taşıma teriminde koordinatları işaretsiz kullanmış
  centroidalProductOmitted: yalnız taşıma terimini alıp merkezî eksenlere göre çarpım atalet momentini unutmuş
  ownProductOmitted: üçgenin kendi çarpım atalet momentini, üçgen simetrikmiş gibi sıfır almış
  triangleProductSign: üçgenin kendi çarpım atalet momentinin işaretini ters almış
