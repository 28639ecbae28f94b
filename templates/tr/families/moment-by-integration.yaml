title: İntegralle atalet momenti hesabı
statement:
  triangle: Taralı üçgen, iki eksen ve şekildeki doğru ile sınırlıdır.
  underCurve: Taralı bölge, şekildeki eğri ile $x$ ekseni arasında kalmaktadır.
  spandrel: Taralı bölge şekildeki eğrinin altında kalmaktadır; eğrinin $c$ sabiti verilen ölçülerden belirlenir.
  besideCurve: Taralı bölge şekildeki eğri, $y$ ekseni ve $y = h$ doğrusu ile sınırlıdır.
  betweenCurves: Taralı bölge, $O$ noktasında ve $x = b$ değerinde kesişen $y1$ ve $y2$ grafikleri arasında kalmaktadır.
  circle: Taralı bölgenin eğri kenarı, merkezi $O$ olan bir çember üzerindedir.
  ring: Taralı bölge, merkezleri $O$ olan iki çember arasında kalmaktadır.
  find: İntegral alarak alanını ve $x$ ile $y$ eksenlerine göre atalet momentlerini bulunuz. Sonra $O$ noktasına göre polar atalet momentini hesaplayınız.
  findPolar: İntegral alarak alanını ve $O$ noktasına göre polar atalet momentini bulunuz. Bunlardan $x$ eksenine göre atalet momentini ve polar atalet yarıçapını hesaplayınız.
steps:
  constant: Eğri, $x = b$ ve $y = h$ olan köşeden geçer; sabit buradan bulunur.
  verticalStrip: $x$ konumunda ince bir düşey şerit alınır. Şerit $x$ ekseninden üst sınıra kadar uzanır; boyu $y$ olur.
  horizontalStrip: $y$ yüksekliğinde ince bir yatay şerit alınır. Şerit $y$ ekseninden sağ sınıra kadar uzanır; boyu olan $x$, sınırın denkleminden çekilir.
  stripBetween: $x$ konumunda ince bir düşey şerit alınır. Şerit $y1$ alt sınırından $y2$ üst sınırına kadar uzanır.
  substitute: İntegraller, sıfırdan bire kadar değişen {{ratio}} değişkeniyle sadeleşir.
  area: Şeritlerin alanları integralle toplanır.
  parallel: Şerit {{axis}} eksenine paraleldir; bütün noktaları bu eksenden aynı {{distance}} uzaklığındadır.
  perpendicular: Şeridin noktaları {{axis}} ekseninden farklı uzaklıklardadır; bu yüzden alanı tek bir uzaklığın karesiyle çarpılamaz.
  oneRectangle: Şerit, tabanı bu eksen üzerinde olan ince bir dikdörtgen olarak alınır.
  twoRectangles: Şerit, tabanları bu eksen üzerinde olan iki ince dikdörtgenin farkı olarak alınır.
  thinRing: Merkezi $O$, yarıçapı $rho$ olan ince bir dairesel şerit alınır. Alanı, boyu ile kalınlığının çarpımıdır; boyu ise $rho$ ile radyan cinsinden merkez açısının çarpımıdır.
  ringMoments: Şeridin bütün noktaları $O$ noktasından aynı $rho$ uzaklığındadır; böylece polar atalet momenti doğrudan bulunur.
  halfOfPolar: Her çeyrekte alan iki eksene göre aynı biçimde dağılmıştır; bu yüzden $Ix = Iy$ olur. Toplamları polar atalet momentidir.
mistakes:
  verticalStripArm: düşey şeridin alanını, tamamı üst ucundaymış gibi o yüksekliğin karesiyle çarpmış
  horizontalStripArm: yatay şeridin alanını, tamamı uzak ucundaymış gibi boyunun karesiyle çarpmış
  stripOwnMomentOmitted: şeridin alanını ortasında toplayıp kendi atalet momentini unutmuş
  stripAboutItsMiddle: şeridin tabanına göre atalet momenti yerine kendi merkezî eksenine göre olanı kullanmış
  stripLengthCubed: şeridin uç yüksekliklerinin küplerinin farkı yerine boyunun küpünü almış
  otherSideOfCurve: integrali sınırın öteki yanında kalan alan üzerinde almış
  lowerCurveIgnored: şeridi alt sınırda bitirmek yerine eksene kadar uzatmış
  integralsSwapped: iki eksene ait integralleri birbiriyle karıştırmış
  wholeCircleIntegrated: alan dairenin yalnız bir parçası olduğu hâlde şeridi tam çember boyunca almış
