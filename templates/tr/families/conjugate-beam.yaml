title: Mohr (eşlenik kiriş) yöntemi
statement:
  prismatic: Eğilme rijitliği bütün kiriş boyunca {{EI}} olarak verilmiştir.
  stepped: Eğilme rijitliği {{step}} noktasının solunda $EI1$, sağında $EI2$ değerindedir.
  find: İstenen değerleri eşlenik kiriş yöntemiyle bulunuz. Kirişin alt liflerinde çekme oluşturan eğilme momenti pozitiftir.
parts:
  theta: "{{point}} noktasında dönme"
  y: "{{point}} noktasında sehim"
  M: Gerçek kirişte {{point}} kesitindeki eğilme momenti
  slopeLeft: "{{point}} noktasının hemen solunda dönme"
  slopeRight: "{{point}} noktasının hemen sağında dönme"
steps:
  moments: Gerçek kirişte, harfle gösterilen noktalardaki sıfırdan farklı eğilme momentleri bilinmeyeni az olan taraftan hesaplanır ve diyagram çizilir.
  cantilever: Eşlenik kiriş çizilir. Ankastre $A$ ucu serbest uca, serbest $B$ ucu ankastre uca dönüşür.
  simple: Eşlenik kiriş çizilir. Uçtaki basit mesnet değişmediğinden eşlenik kiriş de basit kiriştir.
  overhanging: Eşlenik kiriş çizilir. Uçtaki $A$ mesnedi değişmez; ara mesnet $B$ mafsala, serbest $C$ ucu ankastre uca dönüşür.
  hinged: Eşlenik kiriş çizilir. Ankastre $A$ ucu serbest uca, $G$ mafsalı mesnede dönüşür; uçtaki $B$ mesnedi değişmez.
  load: Bu kiriş, $M$ pozitifken aşağı, negatifken yukarı doğru etkiyen $w = M / EI$ yüküyle yüklenir. Eşlenik kirişin kesme kuvveti gerçek dönmeyi, eğilme momenti de gerçek sehimi verir.
  loadUp: Bu kiriş, $M$ pozitifken yukarı, negatifken aşağı doğru etkiyen $w = M / EI$ yüküyle yüklenir. Eşlenik kirişin kesme kuvveti gerçek dönmeyi, eğilme momenti de gerçek sehimi verir.
  jump: $EI$ değerinin değiştiği yerde yük sıçrar. “sol” indisi, o noktanın hemen solundaki değeri gösterir.
  parabolas: Düzgün yayılı yükün altında, eğri ile uçlarını birleştiren doğru arasındaki parabol parçası da eklenir. $L$ boyunda yüksekliği $q * L^2 / (8 * EI)$ olur; alanı boy ile yüksekliğin çarpımının üçte ikisi, ağırlık merkezi ise ortadadır.
  leftOfHinge: Eşlenik kiriş $G$ noktasının hemen solundan kesilir. Serbest $A$ ucu tarafındaki parçadan bulunan kesme kuvveti ve eğilme momenti, oradaki dönme ve sehimdir.
  areas: Ardışık iki nokta arasındaki yük, yükseklikleri uç değerler olan üçgenlere ayrılır. Her bileşke, üçgeninin ağırlık merkezinde ve yük yönünde etkir.
  onCantilever: Eşlenik kirişin serbest cisim diyagramı çizilir. Ankastre ucundaki kesme kuvveti ve moment, $B$ noktasındaki dönme ve sehimdir.
  onSimple: Eşlenik kirişin serbest cisim diyagramı çizilir. Uçlarındaki kesme kuvvetleri, oradaki dönmelerdir.
  onOverhanging: Eşlenik kirişin serbest cisim diyagramı çizilir. Sol parçanın $B$ mafsalına göre moment dengesi $A$ noktasındaki dönmeyi verir. Bütün kirişin dengesinden de $C$ noktasındaki dönme ve sehim bulunur.
  atCut: Eşlenik kiriş {{point}} noktasında kesilir. Buradaki eğilme momenti sehimi verir.
  atEnd: Uçtaki sehim için yeniden bütün eşlenik kiriş ele alınır.
  beyondHinge: "$G$ noktasının sağındaki parça burada aynı momenti taşır. Kesme kuvveti ise farklıdır; çünkü gerçek mafsalda dönme sıçrar."
figure:
  conjugateLoad: Bu, eşlenik kiriştir. Yükü, eğilme momentinin eğilme rijitliğine oranıdır ve aşağı doğru pozitiftir.
  conjugateLoadUp: Bu, eşlenik kiriştir. Yükü, eğilme momentinin eğilme rijitliğine oranıdır ve yukarı doğru pozitiftir.
mistakes:
  stiffnessChangeIgnored: sol parçanın eğilme rijitliğini bütün kiriş için kullanmış
  parabolaOmitted: düzgün yayılı yükün altında moment diyagramını düz bir çizgi olarak çizmiş
  supportsUnchanged: eşlenik kirişi gerçek kirişle aynı uçtan ankastre bırakmış
  hingeSlopeContinuous: mafsalın iki yanındaki dönmeleri eşit almış
