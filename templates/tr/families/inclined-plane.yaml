title: Çubuğun eğik kesitindeki gerilmeler
statement:
  rectangular: Şekildeki çubuğun kesiti, boyutları {{b}} ve {{h}} olan bir dikdörtgendir.
  round: Şekildeki çubuğun kesiti, çapı {{D}} olan dolu bir dairedir.
  glued: Çubuk, $x$ ekseniyle {{beta}} açısı yapan bir düzlem boyunca yapıştırılmış iki ahşap parçadan oluşur.
  pulled: Çubuğa {{P}} eksenel çekme kuvveti etkimektedir.
  pressed: Çubuğa {{P}} eksenel basınç kuvveti etkimektedir.
  findOnPlane: Dik kesitteki gerilmeyi, $u$ normali çubuğun $x$ ekseniyle {{theta}} açısı yapan düzlemdeki normal gerilmeyi ve kayma gerilmesini, ayrıca çubuktaki en büyük kayma gerilmesinin şiddetini bulunuz.
  findInJoint: Ek yüzeyinin alanını, bu yüzeydeki normal kuvveti, tutkaldaki normal gerilmeyi ve kayma gerilmesini bulunuz.
  findLoad: Tutkalın emniyet gerilmeleri çekmede {{sigma_allow}}, kaymada {{tau_allow}} değerindedir. Bu sınırların her birine ulaşıldığında çubuğun dik kesitindeki çekme gerilmesini ve ek yerinin güvenle taşıyabileceği en büyük eksenel yükü bulunuz.
  findFromStresses: Eksenel $P$ kuvveti altında eğik düzlemdeki gerilmeler {{su}} ve {{tuv}} değerindedir. Çubuğun $x$ ekseninden düzlemin $u$ normaline ölçülen açıyı, dik kesitteki gerilmeyi ve kuvvetin şiddetini bulunuz. Şekildeki açı ölçekli değildir.
steps:
  crossSection: Dik kesitte yalnız normal gerilme vardır ve kuvvetin alana bölümüne eşittir. Basınç negatiftir.
  freeBody: Çubuk düzlem boyunca kesilir ve sol parça ele alınır. Kesim yüzeyindeki gerilmeler yükü dengelemelidir. Bu gerilmeler, dik kesitten daha büyük olan $A / cos(theta)$ alanına etkir.
  greatestShear: Sinüs ile kosinüsün çarpımı en çok 1/2 olur; bu değere, dik kesit ile eksen arasındaki açıyı ortalayan düzlemlerde ulaşılır.
  toNormal: Verilen açı, eksen ile ek yüzeyi arasındadır. Bağıntılarda ise eksenden düzlemin $u$ normaline ölçülen açı kullanılır; saat yönünün tersi pozitiftir.
  jointArea: Dik kesit, ek yüzeyinin izdüşümüdür; bu yüzden ek yüzeyinin alanı daha büyüktür.
  stresses: Her kuvvet, dik kesitin değil, ek yüzeyinin alanına bölünür.
  normalLimit: Tutkaldaki normal gerilme emniyet değerine eşitlenir ve dik kesitteki $sx$ gerilmesi bulunur.
  shearLimit: Aynı işlem kayma gerilmesi için yapılır. Tutkal için yalnız şiddeti önemlidir.
  governing: İki sınır da aşılamayacağından küçük olan gerilme belirleyicidir. Bu gerilme dik kesit alanıyla çarpılır.
  atThatLoad: Bu yük altında tutkaldaki gerilmelerden biri sınırına ulaşır, öteki kendi sınırının altında kalır.
  ratio: Düzlemdeki iki gerilme, dik kesitteki gerilme cinsinden yazılır. Bağıntılar birbirine bölününce geriye yalnız açının tanjantı kalır.
  axialStress: Bulunan açı ilk bağıntıda yerine konur.
  load: Kuvvetin şiddeti, bu gerilmenin şiddeti ile dik kesit alanının çarpımıdır.
  jointForces: Çubuk ek yüzeyinden kesilir ve sol parça ele alınır. $N$ normal kuvveti ile $V$ kesme kuvveti yükü dengeler; her biri kendi gerilmesinin işaretini taşır.
parts:
  sx: Dik kesitteki gerilme
  tmax: En büyük kayma gerilmesi
  Au: Ek yüzeyinin alanı
  N: Ek yüzeyindeki normal kuvvet
  sigma_x1: Tutkal çekme sınırındayken eksenel gerilme
  sigma_x2: Tutkal kayma sınırındayken eksenel gerilme
  P_allow: Güvenle taşınabilecek yük
  theta: Düzlem normalinin açısı
  P: Kuvvetin şiddeti
mistakes:
  inclinedAreaIgnored: eğik düzlemin daha büyük olan alanı yerine dik kesit alanını kullanmış
  inclinedAreaShrunk: dik kesit alanını kosinüse bölmek yerine kosinüsle çarpmış
  planeAngleForNormal: düzlemin açısı ile normalinin açısını karıştırmış
  uniaxialShearNotHalved: eksenel yüklü çubuğun kayma gerilmesinde ikiye bölmeyi unutmuş
  greaterJointLoad: belirleyici olan küçük yük yerine büyük yükü seçmiş
figure:
  cutBarPulled: İki ucundan eksenel P kuvvetiyle çekilen yatay bir çubuk ve kesiti.
  cutBarPressed: İki ucundan eksenel P kuvvetiyle bastırılan yatay bir çubuk ve kesiti.
  cutBarNormal: "Çubuğu eğik bir düzlem keser. Eksenden düzlemin normaline ölçülen açı: {{angle}}."
  cutBarPlane: "Çubuğu eğik bir düzlem keser. Eksen ile düzlem arasındaki açı: {{angle}}."
  cutBarAxes: u normali sağa ve {{direction}}, v ekseni ise düzlem boyunca yukarı yönelir.
  cutBarPiece: Çubuğun, kesimin solunda kalan parçası. Kesim yüzeyindeki normal gerilme ile kayma gerilmesi P yükünü dengeler.
