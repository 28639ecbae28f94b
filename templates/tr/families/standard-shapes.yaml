title: Temel şekillerin atalet momentleri
statement:
  symmetric: Şekil $y$ eksenine göre simetriktir.
  centroidal: $x'$ ve $y'$ eksenleri $C$ ağırlık merkezinden geçer ve $x$ ile $y$ eksenlerine paraleldir. Temel şekillerin formülleriyle istenen büyüklükleri, son olarak da $C$ ve $O$ noktalarına göre polar atalet momentlerini bulunuz.
  ring: Şekilde bir borunun halka kesiti verilmiştir. Kesitin alanını, $x'$ çapına göre atalet momentini, $C$ merkezine göre polar atalet momentini ve $x$ teğetine göre atalet momentini bulunuz.
  sector: Taralı alan, merkezi $O$, iki düz kenarı arasındaki açı {{theta}} olan ve $x$ eksenine göre simetrik bir daire dilimidir.
  ellipse: Taralı alan, merkezi $O$ olan bir elipstir.
  halfEllipse: Taralı alan, merkezi $O$ olan bir elipsin yarısıdır.
  quarterEllipse: Taralı alan, merkezi $O$ olan bir elipsin dörtte biridir.
  parabola: Taralı alan, tepe noktası $y$ ekseni üzerinde olan bir parabol parçasıdır.
  halfParabola: Taralı alan, tepe noktası $y$ ekseni üzerinde olan bir parabol parçasının yarısıdır.
  spandrel: Taralı alan, tepe noktası $O$ olan bir parabolün altında kalan parabolik üçgendir.
  area: Temel şekillerin formülleriyle alanını, $x$ ve $y$ eksenlerine göre atalet momentlerini ve $O$ noktasına göre polar atalet momentini bulunuz.
  areaAndCentroid: Temel şekillerin formülleriyle alanını, ağırlık merkezinin yerini, $x$ ve $y$ eksenlerine göre atalet momentlerini ve $O$ noktasına göre polar atalet momentini bulunuz.
  thenCentroidal: Sonra ağırlık merkezinden geçen yatay $x'$ eksenine göre atalet momentini hesaplayınız.
  thenRadius: Sonra $O$ noktasına göre polar atalet yarıçapını hesaplayınız.
steps:
  polarAtCentroid: $C$ ağırlık merkezine göre polar atalet momenti, bu noktadan geçen birbirine dik iki eksene göre atalet momentlerinin toplamıdır.
  polarToOrigin: Paralel eksen teoremi polar atalet momenti için de geçerlidir; burada $d$, $C$ ile $O$ arasındaki uzaklıktır.
  toCentroid: Paralel eksen teoremiyle $x$ ekseninden merkezî eksene geçilir. Bu yönde taşıma terimi çıkarılır.
  bore: Çap, boru cidarını iki kez keser; bu yüzden iç çap, dış çaptan et kalınlığının iki katı kadar küçüktür.
  ring: Halka, bir daireden aynı merkezli daha küçük bir dairenin çıkarılmasıyla oluşur; alanların ve atalet momentlerinin farkı alınır.
  ringPolar: Atalet momenti bütün çaplara göre aynıdır; polar atalet momenti bunun iki katıdır.
  toTangent: Teğet, merkezden dış yarıçap kadar uzaktadır. Paralel eksen teoremiyle bu eksene geçilir.
  halfAngle: Daire diliminin formüllerinde merkez açının yarısı olan $alpha$ kullanılır. Sinüs ve kosinüsün dışında bu açının radyan cinsinden değeri $alpha_r$ yazılır.
  sector: Alan bulunur. Ağırlık merkezi simetri ekseni üzerindedir.
  sectorMoments: Merkezden geçen iki eksenin formülleri arasında yalnız bir işaret farkı vardır. Eksi işareti simetri eksenine aittir.
  ellipse: Şekilde eksenlerin tam uzunlukları {{w}} ve {{h}} verilmiştir. Formüllerde yarı eksenler kullanılır.
  halfEllipse: "{{w}} genişliği tam eksen, {{b}} yüksekliği ise yarı eksendir. Ağırlık merkezinin yüksekliği, yarıçapı $b$ olan yarım dairedeki gibidir."
  quarterEllipse: Düz kenarlar, {{a}} ve {{b}} yarı eksenleridir. Ağırlık merkezinin yüksekliği, yarıçapı $b$ olan çeyrek dairedeki gibidir.
  ellipseMoments: Atalet momenti hangi eksene göre alınıyorsa ona dik yarı eksenin küpü alınır. Elipsin her çeyreği, atalet momentinin dörtte birini verir.
  parabola: Parabol parçası, kendisini çevreleyen ve burada genişliği $2 * b$ olan dikdörtgenin üçte ikisini kaplar. Ağırlık merkezi, tabandan yüksekliğin beşte ikisi kadar yukarıdadır.
  halfParabola: Yarım parabol parçası, kendisini çevreleyen dikdörtgenin üçte ikisini kaplar. Ağırlık merkezi, tabandan yüksekliğin beşte ikisi kadar yukarıdadır.
  spandrel: Parabolik üçgen, kendisini çevreleyen dikdörtgenin üçte birini kaplar. Ağırlık merkezi, tabandan yüksekliğin onda üçü kadar yukarıdadır.
  parabolaMoments: Tabana ve tepe noktasından geçen düşey eksene göre olan formüller kullanılır. Eksene dik boyutun küpü alınır.
mistakes:
  polarShiftOneWay: polar atalet momentini iki nokta arasındaki uzaklık yerine yalnız düşey uzaklıkla taşımış
  wallTakenOnce: et kalınlığını çaptan iki kez yerine bir kez çıkarmış
  sectorWholeAngle: formüllerde daire diliminin merkez açısının yarısı yerine tamamını kullanmış
  sectorAngleInDegrees: daire diliminin açısını radyana çevirmeden derece olarak kullanmış
  centroidOfArcLine: daire diliminin ağırlık merkezi yerine çember yayınınkini kullanmış
  ellipseFullAxes: elipsin yarı ekseni yerine tam eksenini kullanmış
  wholeEllipseFormula: elipsin bir parçası için tam elipsin formülünü kullanmış
  parabolaSpandrelSwapped: parabolün öteki yanında kalan alanın formüllerini kullanmış
  parabolaCentroidFromTop: parabolik alanın ağırlık merkezini tabanı yerine tepesinden ölçmüş
