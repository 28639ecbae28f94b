title: Eksenel yüklü çubuk
statement:
  stepped: Elastisite modülü {{E}} olan çelik çubuğun $A$ ucu ankastredir. Kesit alanı, $A$ ile $B$ arasındaki $1$ numaralı parçada {{A_1}}, $B$ ile $C$ arasındaki $2$ numaralı parçada {{A_2}} olarak verilmiştir.
  threeSegments: Elastisite modülü {{E}} olan dolu daire kesitli çelik çubuğun $A$ ucu ankastredir. Mesnetten başlayarak numaralanan üç parçasının çapları {{d_1}}, {{d_2}} ve {{d_3}} olarak verilmiştir.
  twoMaterials: $A$ ucu ankastre olan çubuk, $B$ kesitinde birleştirilmiş dolu daire kesitli iki parçadan oluşmaktadır. Çap, mesnede bitişik $1$ numaralı parçada {{d_1}}, $2$ numaralı parçada {{d_2}} olarak verilmiştir.
  aluminium: Birinci parça alüminyum ({{E_1}}), ikinci parça çeliktir ({{E_2}}).
  copper: Birinci parça bakır ({{E_1}}), ikinci parça çeliktir ({{E_2}}).
  weightless: Çubuk gösterilen eksenel yükleri taşımaktadır; kendi ağırlığı ihmal edilecektir ve burkulma yoktur. İstenen kuvvetleri, gerilmeleri ve şekil değiştirmeleri bulunuz.
  hangingRod: Uzun bir çelik çubuk, bir maden kuyusunda $A$ noktasından asılmıştır. Kesit alanı, üstteki $1$ numaralı parçada {{A_1}}, alttaki $2$ numaralı parçada {{A_2}} olarak verilmiştir.
  pier: Beton bir ayak, $A$ kesitinde rijit bir temele oturmaktadır. Kare kesitin kenarı, alttaki $1$ numaralı parçada {{a_1}}, üstteki $2$ numaralı parçada {{a_2}} olarak verilmiştir.
  withWeight: Malzemenin elastisite modülü {{E}}, birim hacim ağırlığı {{gamma}} değerindedir. Önce her parçanın ağırlığını; sonra gösterilen yük ile bu ağırlıkların birlikte etkisi altında mesnetteki gerilmeyi, her parçanın boy değişimini ve $C$ kesitinin yer değiştirmesini bulunuz.
parts:
  N: "{{point}} numaralı parçada normal kuvvet"
  sigma: "{{point}} numaralı parçada normal gerilme"
  DeltaL: "{{point}} numaralı parçanın boy değişimi"
  u: "{{point}} kesitinin yer değiştirmesi"
  v: "{{point}} kesitinin yer değiştirmesi"
  G: "{{point}} numaralı parçanın ağırlığı"
  supportStress: Mesnetteki normal gerilme
steps:
  cut: Her parçada bir kesim yapılır ve serbest ucun bulunduğu taraf alınır. Normal kuvvet çekme yönünde çizildiğinden negatif sonuç basınç demektir.
  stresses: Bir parçadaki gerilme, o parçanın normal kuvvetinin kendi kesit alanına bölümüdür.
  changes: Her parçanın boy değişimi, Hooke yasasıyla kendi kuvveti, boyu ve alanından bulunur.
  ownModulus: Her parça için kendi malzemesinin elastisite modülü kullanılır.
  displacements: Mesnet yer değiştirmez. Bu yüzden bir kesitin yer değiştirmesi, o kesit ile mesnet arasındaki boy değişimlerinin cebirsel toplamıdır.
  diagrams: Diyagramlarda normal kuvvet her yükün etkidiği kesitte sıçrar; yer değiştirme ise süreklidir.
  weights: Bir parçanın ağırlığı, hacmi ile birim hacim ağırlığının çarpımıdır.
  cutHanging: Her parça üst ucundan kesilir ve altta kalan kısım alınır. Kesit, yükü ve kendisine asılı bütün ağırlığı çekme olarak taşır.
  cutStanding: Her parça alt ucundan kesilir ve üstte kalan kısım alınır. Kesit, yükü ve üzerindeki bütün ağırlığı taşır. Normal kuvvet çekme yönünde çizildiği için negatif çıkar.
  greatestStresses: Her parçada gerilmenin mutlak değeri, mesnede yakın uçta en büyüktür. $2$ numaralı parça için bu uç $B$ kesitidir.
  meanForces: Normal kuvvet parça boyunca doğrusal değiştiğinden, boy değişimi integrali için parçanın ortasındaki $N_m$ kuvveti yeterlidir. Bu kuvvet, parçanın kendi ağırlığının yarısını ve taşıdığı bütün yükleri içerir.
  endSinks: Serbest uç, iki uzamanın toplamı kadar aşağı iner.
  topSinks: İki parça da kısaldığından üst uç aşağı iner; bu, yer değiştirmenin pozitif yönüdür.
  weightDiagrams: Her parçada kuvvet ve gerilme diyagramları doğrusal, yer değiştirme diyagramı paraboliktir.
mistakes:
  axialOwnLoadOnly: parçanın ucundaki yükü, ötesindeki yükleri katmadan normal kuvvet olarak almış
  axialDirectionsIgnored: eksenel yükleri yönlerine bakmadan toplamış
  axialOneModulus: iki malzeme için aynı elastisite modülünü kullanmış
  axialLengthFromSupport: parçanın kendi boyu yerine mesnetten uzaklığı kullanmış
  axialLastSegmentOnly: yalnız son parçanın boy değişimini ucun yer değiştirmesi olarak almış
  axialShorteningAdded: bir kısalmayı uzama gibi toplamış
  axialWeightNotHalved: boy değişiminde parçanın kendi ağırlığının yarısı yerine tamamını kullanmış
  axialWeightIgnored: boy değişiminde çubuğun kendi ağırlığını hesaba katmamış
  axialOtherWeightOmitted: öteki parçanın bu parçaya binen ağırlığını unutmuş
figure:
  axialBar: Ankastre ucundan {{direction}} uzanan, doğru eksenli, kademeli bir çubuk. Konumlar bu uçtan ölçülmüştür.
  axialFreeBody: Çubuğun, mesnetten {{x}} uzaklıktaki kesim ile serbest uç arasındaki kısmının serbest cisim diyagramı.
  axialJoint: "{{name}} kesiti {{x}} konumundadır."
