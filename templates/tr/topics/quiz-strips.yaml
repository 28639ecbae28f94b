quiz:
  stripAcrossAxis:
    ask: Düşey şeridin genişliği {{tex "dx"}}, yüksekliği $y$ kadardır. $x$ eksenine göre {{tex "dI_x"}} atalet momenti nedir?
    right: '{{tex "\tfrac{1}{3}\,y^3\,dx"}}'
    believesStripAtItsTop: '{{tex "y^3\,dx"}}'
    believesStripOwnAxis: '{{tex "\tfrac{1}{12}\,y^3\,dx"}}'
    believesStripAtCentroid: '{{tex "\tfrac{1}{4}\,y^3\,dx"}}'
    why: Bu şeridin noktaları $x$ ekseninden farklı uzaklıklardadır; bu yüzden {{tex "y^2\,dA"}} kullanılamaz. Şerit, tabanı eksende olan ince bir dikdörtgendir ve $b * h^3 / 3$ bağıntısından {{tex "{dI_x = \tfrac{1}{3}\,y^3\,dx}"}} bulunur.
  stripAlongAxis:
    ask: Düşey şeridin genişliği {{tex "dx"}}, yüksekliği $y$ kadardır. $y$ eksenine göre {{tex "dI_y"}} atalet momenti nedir?
    right: '{{tex "x^2\,y\,dx"}}'
    believesFirstMomentIsSecond: '{{tex "x\,y\,dx"}}'
    believesDistanceAlongAxis: '{{tex "\tfrac{1}{3}\,y^3\,dx"}}'
    believesBaseFormulaAnywhere: '{{tex "\tfrac{1}{3}\,x^3\,dx"}}'
    why: Şerit $y$ eksenine paraleldir; bütün noktaları aynı $x$ uzaklığındadır. {{tex "y\,dx"}} alanı bu uzaklığın karesiyle çarpılır.
  horizontalStrip:
    ask: Kalınlığı {{tex "dy"}} olan yatay şerit, eğriyi koordinatları $x$ ve $y$ olan noktada keser. $x$ eksenine göre {{tex "dI_x"}} atalet momenti nedir?
    right: '{{tex "y^2\,(b - x)\,dy"}}'
    believesStripStartsAtAxis: '{{tex "y^2\,x\,dy"}}'
    believesStripFullWidth: '{{tex "y^2\,b\,dy"}}'
    believesDistanceAlongAxis: '{{tex "\tfrac{1}{3}\,(b^3 - x^3)\,dy"}}'
    why: Şerit eğriden sağ kenara uzanır; alanı {{tex "{(b - x)\,dy}"}} olur. $x$ eksenine paralel olduğundan bütün noktaları $y$ uzaklığındadır ve alan bu uzaklığın karesiyle çarpılır.
  stripFirstMoment:
    ask: Düşey şeridin genişliği {{tex "dx"}}, yüksekliği $y$ kadardır. $x$ eksenine göre statik momenti nedir?
    right: '{{tex "\tfrac{1}{2}\,y^2\,dx"}}'
    believesStripAtItsTop: '{{tex "y^2\,dx"}}'
    believesDistanceAlongAxis: '{{tex "x\,y\,dx"}}'
    believesFirstMomentIsSecond: '{{tex "\tfrac{1}{3}\,y^3\,dx"}}'
    why: Statik moment, alan ile ağırlık merkezinin eksene uzaklığının çarpımıdır. Şeridin alanı {{tex "y\,dx"}} olup ağırlık merkezi yüksekliğinin ortasındadır.
  polarRing:
    ask: İnce halkanın yarıçapı $rho$, kalınlığı {{tex "d\rho"}} kadardır. $O$ merkezine göre polar atalet momenti nedir?
    right: '{{tex "2\pi\rho^3\,d\rho"}}'
    believesFirstMomentIsSecond: '{{tex "2\pi\rho^2\,d\rho"}}'
    believesPolarIsAxial: '{{tex "\pi\rho^3\,d\rho"}}'
    believesThicknessIsArea: '{{tex "\rho^2\,d\rho"}}'
    why: 'Halkanın alanı, çevresi ile kalınlığının çarpımıdır: {{tex "2\pi\rho\,d\rho"}}. Bütün noktaları $O$ noktasından $rho$ uzaklıkta olduğundan bu alan $rho^2$ ile çarpılır.'
  productInQuadrant:
    ask: Şekildeki dikdörtgenin {{tex "{I_{xy} = \int xy\,dA}"}} çarpım atalet momenti için ne söylenebilir?
    right: Negatiftir
    believesProductLikeInertia: Pozitiftir
    believesAnySymmetryEnough: Sıfırdır
    believesProductFollowsSides: İşareti hangi kenarın uzun olduğuna bağlıdır
    why: Dikdörtgenin her elemanında $x < 0$ ve $y > 0$ olduğundan $x * y$ çarpımı hep negatiftir. Simetri, çarpım atalet momentini yalnız dikdörtgenin kendi eksenlerine göre sıfır yapar; $A * xc * yc$ taşıma terimi kalır.
  productOfZed:
    ask: Eksenler Z kesitin ağırlık merkezinden geçiyor. {{tex "{I_{xy} = \int xy\,dA}"}} çarpım atalet momenti için ne söylenebilir?
    right: Pozitiftir
    believesOtherQuadrantSigns: Negatiftir
    believesCentroidalProductZero: Sıfırdır
    believesProductFollowsSides: İşareti gövdenin başlıklardan uzun olup olmamasına bağlıdır
    why: Gövde eksenlere göre simetriktir ve katkısı yoktur. Üst başlıkta $x$ ile $y$ pozitif, alt başlıkta ikisi de negatiftir; her ikisinde $x * y > 0$ olur ve katkılar toplanır.
  productVanishes:
    ask: Herhangi bir alanın $Ixy$ çarpım atalet momentinin sıfır olması için hangi koşul yeterlidir?
    right: İki eksenden birinin simetri ekseni olması
    believesCentroidalProductZero: İki eksenin de ağırlık merkezinden geçmesi
    believesEqualMomentsPrincipal: İki eksene göre atalet momentlerinin eşit olması
    believesAnySymmetryEnough: Alanın en az bir simetri ekseninin bulunması
    why: $x$ ya da $y$ simetri ekseniyse her elemanın, $x * y$ çarpımı ters işaretli bir eşi vardır ve ikisi birbirini götürür. Eşit kollu bir L kesit, kollarına paralel merkezî eksenlerde öteki üç koşulu da sağlar; yine de çarpım atalet momenti sıfır değildir.
  principalAxes:
    ask: Bir alanın asal eksenleri için hangisi her zaman doğrudur?
    right: Çarpım atalet momenti sıfırdır
    believesProductPeaksWithInertia: Çarpım atalet momenti en büyüktür
    believesEqualMomentsPrincipal: İki atalet momenti eşittir
    believesInertiaCancels: Atalet momentlerinden biri sıfırdır
    why: Asal atalet momentleri, Mohr çemberinin atalet momenti eksenini kestiği noktalardadır ve orada çarpım sıfırdır. Çarpım, kesit üzerinde eksenler 45° döndürülünce en büyük olur; orada iki atalet momenti eşittir.
  turnedAxes:
    ask: $x$ ve $y$ eksenleri başlangıç noktası etrafında birlikte döndürülüyor. Hangi büyüklük her alan için aynı kalır?
    why: $Ix + Iy$ toplamı, başlangıç noktasına göre polar atalet momentidir. Yalnız bu noktaya olan uzaklıklara bağlıdır ve eksenlerin dönmesi bunları değiştirmez. Atalet momentlerinden biri ne kadar artarsa öteki o kadar azalır.

figure:
  quizVerticalStrip: Başlangıç noktasından yükselen bir eğrinin altında, x = b doğrusuna kadar olan alan. y ekseninden x uzaklıktaki ince düşey şerit, x ekseninden y yüksekliğindeki eğriye uzanır.
  quizHorizontalStrip: Başlangıç noktasından yükselen bir eğrinin altında, x = b doğrusuna kadar olan alan. y yüksekliğindeki ince yatay şerit, eğriden alanın sağ kenarına uzanır.
  quizRing: O merkezli bir daire ve içinde aynı merkezli, ρ yarıçaplı ince bir halka.
  quizQuadrant: x ekseni sağa, y ekseni yukarı doğrudur. Kenarları eksenlere paralel bir dikdörtgen, tümüyle x ekseninin üstünde ve y ekseninin solundadır.
  quizZed: x ekseni sağa, y ekseni yukarı doğrudur. Z kesitin gövdesi y ekseni üzerindedir; üst başlığı sağa, alt başlığı sola uzanır.

mistakes:
  believesStripAtItsTop: bütün şeridi eğrinin yüksekliğindeymiş gibi almış
  believesStripOwnAxis: şeridin kendi merkezî eksenine göre atalet momentini almış
  believesStripAtCentroid: atalet momenti bulunurken alanın, kendi ağırlık merkezinde toplanmış sayılabileceğini sanmış
  believesDistanceAlongAxis: uzaklıkları, sorulan eksen boyunca ölçmüş
  believesBaseFormulaAnywhere: tabanı eksende olmayan bir şeritte dikdörtgenin tabana göre formülünü kullanmış
  believesStripStartsAtAxis: şeridin hep eksenden eğriye uzandığını sanmış
  believesStripFullWidth: her şeridin taban kadar uzun olduğunu sanmış
  believesPolarIsAxial: polar atalet momenti ile çapa göre atalet momentini karıştırmış
  believesThicknessIsArea: elemanın alanı yerine kalınlığını kullanmış
  believesProductLikeInertia: çarpım atalet momentinin işaretinin alanın yerine bağlı olmadığını sanmış
  believesAnySymmetryEnough: simetrik bir alanın çarpım atalet momentinin bütün eksenlere göre sıfır olduğunu sanmış
  believesProductFollowsSides: çarpım atalet momentinin işaretini şeklin oranlarının belirlediğini sanmış
  believesOtherQuadrantSigns: çarpım atalet momentinin koordinat bölgelerindeki işaretini yanlış belirlemiş
  believesEqualMomentsPrincipal: atalet momentlerinin eşitliğini asal eksenlerin belirtisi sanmış
  believesProductPeaksWithInertia: çarpım atalet momentinin atalet momentiyle aynı yerde en büyük olduğunu sanmış
  believesMomentsGrowTogether: eksenler dönerken iki atalet momentinin birlikte arttığını sanmış
  believesProductIgnoresAxes: çarpım atalet momentinin eksenlerin doğrultusuna bağlı olmadığını sanmış
  believesMomentsInverse: iki atalet momentinin ters orantılı değiştiğini sanmış
