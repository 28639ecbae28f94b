title: Kirişte kayma gerilmesi
statement:
  force: Kesitteki düşey kesme kuvveti {{V}} değerindedir.
  belowTop: $K$ noktası üst kenardan {{e}} aşağıdadır.
  underFlange: $K$ noktası gövdede, üst başlığın hemen altındadır.
  findAtK: $K$ noktasındaki kayma gerilmesini, kesitteki en büyük kayma gerilmesini ve bunlar için gereken kesit özelliklerini bulunuz.
  findCritical: Kirişteki en büyük kesme kuvvetini, en büyük kayma gerilmesini ve bunun için gereken kesit özelliklerini bulunuz.
  sizes: Statik momentleri tarafsız eksene göre alınız. Cevapları mutlak değer olarak, işaretsiz yazınız.
steps:
  formula: Yatay bir kesim boyunca kayma gerilmesinin şiddeti $tau = V * S / (I * b)$ olur. Burada $b$ kesimin genişliği, $S$ ise kesimin bir yanında kalan alanın tarafsız eksene göre statik momentidir.
  strip: $K$ noktasının üstünde, yüksekliği {{e}} olan bir şerit kalır.
  flange: $K$ noktasının üstünde üst başlık kalır.
  inFlange: $K$ noktasının hemen üstünde statik moment aynıdır; ancak kesim başlık genişliğinde olduğundan formül çok daha küçük bir gerilme verir.
  halfRectangle: Kesim tarafsız eksenden yapılır. Üstte dikdörtgenin yarısı kalır; ağırlık merkezi eksenden yüksekliğin dörtte biri kadar uzaktadır.
  halfI: Kesim tarafsız eksenden yapılır. Üstte üst başlık ile gövdenin yarısı kalır; bunların statik momentleri toplanır.
  belowAxis: Kesim tarafsız eksenden yapılır. İki yandaki alanların statik momentleri mutlak değerce eşittir; bu yüzden daha basit olanı, gövdenin altta kalan parçası alınır.
  greatest: Burada $S$, dolayısıyla gerilme en büyük değerini alır.
  parabola: Dağılım bir paraboldür; tepe değeri $V / A$ ortalamasının bir buçuk katıdır.
  flangedDistribution: Dağılım parabollerden oluşur ve genişliğin değiştiği yerde sıçrar.
parts:
  S_K: $K$ noktasının üstündeki alanın statik momenti
  S_C: Tarafsız eksenin üstündeki alanın statik momenti
  tau_K: $K$ noktasındaki kayma gerilmesinin şiddeti
  taumax: En büyük kayma gerilmesinin şiddeti
  greatestShear: En büyük kesme kuvveti
mistakes:
  averageShearStress: kesme kuvvetini alana bölerek en büyük gerilme yerine ortalama gerilmeyi bulmuş
  flangeWidthForWeb: gövde kalınlığı yerine başlık genişliğine bölmüş
  firstMomentAboutCut: statik momenti tarafsız eksen yerine kesim çizgisine göre almış
  firstMomentArmToEdge: statik momentin kolunu alanın ağırlık merkezi yerine dış kenarına kadar ölçmüş
  firstMomentOfFlangeOnly: tarafsız eksendeki statik momentte gövdeyi unutmuş
