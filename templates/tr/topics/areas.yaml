areas:
  polarRadius: Alanın tamamı $O$ noktasından polar atalet yarıçapı kadar uzakta toplansaydı polar atalet momenti değişmezdi.
figure:
  boundaryEquation: Sınırlarından birinin denklemi {{equation}} biçimindedir.
  integrationStrip: Alan üzerinde, integral elemanı olarak ince bir şerit işaretlenmiştir.
mistakes:
  arcCentroidFromCurve: yuvarlak bir şeklin ağırlık merkezini düz kenarı yerine eğri kenarından ölçmüş
  polarAxialConfused: polar atalet momenti ile tek bir eksene göre atalet momentini karıştırmış
  ringDifferenceRaised: halkada önce üs alıp sonra çıkarmak yerine dış ve iç ölçülerin farkının üssünü almış
table:
  rectangle: Dikdörtgen
  triangle: Üçgen
  circle: Daire
  halfCircle: Yarım daire
  quarterCircle: Çeyrek daire
  hole: boşluk
  holes: Boşluklar negatif alınır.
  triangleCentroid: Üçgenin ağırlık merkezi, tabandan yüksekliğin üçte biri kadar uzaktadır.
  arcCentroid: Yarım ya da çeyrek dairenin ağırlık merkezi düz kenardan {{tex "4R/3\pi"}} uzaklıktadır.
  otherShape: Standart bir şekil olmayan parçanın özellikleri tablolardan ya da integralle bulunur.
