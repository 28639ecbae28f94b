quiz:
  transferAxes:
    ask: Atalet momenti hangi iki eksen arasında her zaman tek bir $A * d^2$ terimiyle taşınabilir?
    right: Biri ağırlık merkezinden geçen iki paralel eksen
    believesAnyParallelAxes: Alanın düzlemindeki herhangi iki paralel eksen
    believesTransferTurnsAxes: Ağırlık merkezinde kesişen herhangi iki eksen
    believesTransferFromEdge: Biri alanın bir kenarından geçen iki paralel eksen
    why: Eksen $d$ kadar kaydırılınca $A * d^2$ terimiyle birlikte, ilk eksene göre statik momentin $2 * d$ katı da eklenir. Bu statik moment yalnız ağırlık merkezinden geçen eksene göre sıfırdır; bu yüzden iki paralel eksenden biri merkezî olmalıdır.
  leastAxis:
    ask: T kesitin ağırlık merkezi $G$ noktasıdır; $u$ ekseni yüksekliğin ortasından geçer. Dört paralel eksene göre atalet momentlerinden hangisi en küçüktür?
    why: Bu eksenlerin her birine göre atalet momenti, merkezî atalet momenti ile hiç negatif olmayan $A * d^2$ teriminin toplamıdır. En küçük değer $d = 0$ iken, yani ağırlık merkezinden geçen $t$ eksenine göre elde edilir.
  twoTransfers:
    ask: Paralel $s$ ve $t$ eksenlerinin, $A$ alanının $G$ ağırlık merkezine uzaklıkları sırasıyla $d1$ ve $d2$ kadardır. $Is$ biliniyorsa $It$ nedir?
    why: "İki eksen de merkezî olmadığından merkezî eksen üzerinden geçiş yapılır: önce $Ixc = Is - A * d1^2$, sonra $It = Ixc + A * d2^2$."
  doubledHeight:
    ask: Bir dikdörtgenin genişliği aynı kalırken yüksekliği iki katına çıkarılıyor. Yatay merkezî eksenine göre atalet momenti nasıl değişir?
    right: Sekiz katına çıkar
    believesInertiaFollowsArea: İki katına çıkar
    believesAreaStaysFixed: Dört katına çıkar
    believesOneSideScalesAll: On altı katına çıkar
    why: $b * h^3 / 12$ bağıntısında yüksekliğin küpü alınır. Yükseklik iki katına çıkınca alan iki, uzaklıkların kareleri dört katına çıkar; sonuç sekiz kattır.
  inertiaDimension:
    ask: Bir alanın atalet momentinin boyutu nedir?
    right: Uzunluğun dördüncü kuvveti
    believesFirstMomentIsSecond: Uzunluğun üçüncü kuvveti
    believesDistanceAlone: Uzunluğun ikinci kuvveti
    believesAreaHasMass: Kütle ile uzunluğun karesinin çarpımı
    why: '{{tex "\int y^2\,dA"}} integralinde uzaklığın karesi alanla çarpılır; sonuç uzunluğun dördüncü kuvvetidir. Bu yalnız geometrik bir özelliktir, kütle içermez.'
  gyrationRadius:
    ask: Bir $A$ alanının atalet momenti $Ix$, ağırlık merkezinin ordinatı $yc$ olsun. $kx$ atalet yarıçapı nedir?
    why: "Bütün alan eksenden atalet yarıçapı kadar uzakta toplansaydı atalet momenti değişmezdi: $Ix = A * kx^2$. Bu yarıçap, ağırlık merkezinin eksene uzaklığından her zaman büyüktür."
  polarMoment:
    ask: Birbirine dik $x$ ve $y$ eksenleri $O$ noktasında kesişiyor. Bu düzlemdeki herhangi bir alanın $Jo$ polar atalet momenti nedir?
    why: "Bir elemanın $O$ noktasına uzaklığının karesi $x^2 + y^2$ olur. Alan üzerinde integral alınınca bu iki terim $Iy$ ile $Ix$ değerlerini verir: $Jo = Ix + Iy$."
  holedPlate:
    ask: Boşluksuz levhanın $x$ eksenine göre atalet momenti $I1$ olsun. Boşluğun alanı $A2$, kendi çapına göre atalet momenti $I2$, merkezinin $x$ eksenine uzaklığı $d$ olup dördü de pozitiftir. Taralı alan için $Ix$ nedir?
    why: Çıkarılan malzemenin $x$ eksenine göre atalet momenti $I2 + A2 * d^2$ olurdu. Taşıma terimiyle birlikte bunun tamamı çıkarılır.
  equalAreas:
    ask: Üç kesitin alanları eşittir. Hangisinin $x$ eksenine göre atalet momenti en büyüktür?
    right: I kesit
    believesCompactIsStiffer: Kare
    believesWidthCountsMost: Yassı dikdörtgen
    believesInertiaFollowsArea: Hiçbiri; üçü de eşittir
    why: Her elemanın katkısı, eksene uzaklığının karesiyle orantılıdır. I kesitte alanın çoğu $x$ ekseninden uzaktaki başlıklardadır; atalet momenti kareninkinin altı katından fazladır.
  zeroAtCentroid:
    ask: Eksenler ağırlık merkezinden geçtiğinde hangi büyüklük her alan için sıfırdır?
    right: Statik moment
    believesInertiaCancels: Atalet momenti
    believesCentroidalProductZero: Çarpım atalet momenti
    believesRadiusReachesCentroid: Atalet yarıçapı
    why: Statik moment $A * yc$ çarpımıdır ve merkezî eksen için $yc = 0$ olur. Atalet momenti ile atalet yarıçapı uzaklıkların karelerinden gelir ve hep pozitiftir. Çarpım atalet momenti ise yalnız asal eksenlere göre sıfırdır.

figure:
  quizTee: "Başlığı üstte olan bir T kesit ve dört yatay eksen: üst kenarda s, G ağırlık merkezinden geçen t, yüksekliğin ortasında u ve tabanda v."
  quizTwoAxes: Düzensiz bir alan ve G ağırlık merkezinden geçen yatay eksen. Buna paralel s ekseni alanın altında, t ekseni daha da aşağıdadır.
  quizHoledPlate: Yatay x ekseni yüksekliğinin ortasından geçen dikdörtgen bir levha ve bu eksenin üstünde dairesel bir boşluk.
  quizEqualAreas: "Merkezleri yatay x ekseninde olan üç kesit: dik duran bir I kesit, onun yarısı yükseklikte bir kare ve dörtte biri yükseklikte yassı bir dikdörtgen."

mistakes:
  believesAnyParallelAxes: herhangi iki paralel eksen arasında tek taşıma teriminin yettiğini sanmış
  believesTransferTurnsAxes: taşıma teriminin ekseni döndürmeye de yaradığını sanmış
  believesTransferFromEdge: taşımanın alanın bir kenarından başladığını sanmış
  believesLeastAtWidest: atalet momentinin kesitin en geniş yerinden geçen eksene göre en küçük olduğunu sanmış
  believesLeastAtMidHeight: atalet momentinin hep yüksekliğin ortasından geçen eksene göre en küçük olduğunu sanmış
  believesLeastAtBase: eksen tabandan yukarı çıktıkça atalet momentinin arttığını sanmış
  believesGivenAxisCentroidal: verilen atalet momentinin merkezî eksene göre olduğunu sanmış
  believesTransferAlwaysAdds: her taşıma teriminin artı işaretli olduğunu sanmış
  believesInertiaFollowsArea: atalet momentinin yalnız alanın büyüklüğüne bağlı olduğunu sanmış
  believesAreaStaysFixed: uzaklıkları büyütürken alanın aynı kaldığını sanmış
  believesOneSideScalesAll: tek kenardaki değişimi bütün şeklin büyümesi sanmış
  believesFirstMomentIsSecond: statik moment ile atalet momentini karıştırmış
  believesDistanceAlone: atalet momentini yalnız bir uzaklığın karesi sanmış
  believesAreaHasMass: alan atalet momenti ile kütle atalet momentini karıştırmış
  believesRadiusIsRatio: atalet yarıçapının atalet momentiyle orantılı olduğunu sanmış
  believesRadiusFallsWithInertia: atalet momenti büyüdükçe atalet yarıçapının küçüldüğünü sanmış
  believesRadiusReachesCentroid: atalet yarıçapını ağırlık merkezinin uzaklığı sanmış
  believesMomentsAreVectors: iki atalet momentini bir vektörün bileşenleri gibi birleştirmiş
  believesPolarIsMean: Mohr çemberinin merkezini polar atalet momenti sanmış
  believesPolarHasProduct: kutba uzaklığı koordinatların toplamı sanmış
  believesHoleNeedsNoTransfer: boşluğun yerinin önemsiz olduğunu sanmış
  believesHoleAdds: boşluğu dolu bir parça gibi hesaba katmış
  believesCompactIsStiffer: kare gibi dolgun bir şeklin atalet momentinin en büyük olduğunu sanmış
  believesWidthCountsMost: en etkili boyutun eksen boyunca olan boyut olduğunu sanmış
  believesInertiaCancels: atalet momentinde eksenin iki yanının birbirini götürebileceğini sanmış
  believesCentroidalProductZero: çarpım atalet momentinin bütün merkezî eksenlere göre sıfır olduğunu sanmış
