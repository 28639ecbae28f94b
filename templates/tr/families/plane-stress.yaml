title: Düzlem gerilme ve Mohr çemberi
statement:
  shown: Şekildeki eleman, bir noktadaki düzlem gerilme hâlini göstermektedir.
  stated: Düzlem gerilme hâlindeki bir noktada normal gerilmeler {{sx}} ve {{sy}}, kayma gerilmesi {{txy}} olarak verilmiştir.
  plane: Eğik düzlemin $u$ normali $x$ ekseniyle {{theta}} açısı yapar; $u$ ekseni saat yönünün tersine 90° döndürülünce $v$ ekseni elde edilir.
  findOnPlane: $u$ ve $v$ eksenlerine döndürülmüş elemandaki gerilmeleri bulunuz.
  findPrincipal: İki normal gerilmenin ortalamasını, düzlem içi en büyük kayma gerilmesinin şiddetini, düzlem içi $s1 > s2$ asal gerilmelerini ve $x$ ekseninden $s1$ doğrultusuna ölçülen açıyı bulunuz.
  findShear: Düzlem içi en büyük kayma gerilmesinin şiddetini ve onunla birlikte etkiyen normal gerilmeyi bulunuz. $x$ ekseninden büyük asal gerilme $s1$ doğrultusuna ve en büyük kayma düzlemlerinden herhangi birinin normaline ölçülen açıları bulunuz.
  findUnknown: Bu düzlemdeki normal gerilme {{su}} değerindedir. $txy$ kayma gerilmesi bilinmemektedir ve pozitif yönünde çizilmiştir. Bu gerilmeyi, eğik düzlemdeki kayma gerilmesini, düzlem içi en büyük kayma gerilmesinin şiddetini ve düzlem içi $s1 > s2$ asal gerilmelerini bulunuz.
steps:
  readSigns: İşaretler oklardan okunur. Normal gerilmeler {{sx}} ve {{sy}} değerindedir; sağ yüzdeki oktan {{txy}} bulunur.
  readNormals: "Normal gerilmelerin işaretleri oklardan okunur: {{sx}} ve {{sy}}."
  meanAndHalf: Normal gerilmelerin ortalaması (Mohr çemberinin merkezi) ve farkının yarısı bulunur.
  shear: Kamanın düzlem boyunca dengesi, kayma gerilmesini sorudaki işaret kuralına göre verir.
  solveForShear: Eğik düzlemdeki normal gerilmenin bağıntısı yazılır. Tek bilinmeyen olan $txy$ buradan bulunur.
  radius: Düzlem içi en büyük kayma gerilmesi, çemberin $radius$ yarıçapına eşittir.
  extremes: Asal gerilmeler merkezin iki yanında, birer yarıçap uzaklıktadır.
  doubleAngle: Çember üzerinde $X$ noktasından $s1$ noktasına olan açı, saat yönünün tersi pozitif alınarak bulunur. $sigma_d < 0$ ise arktanjant tek başına $s2$ noktasını verir; bu durumda 180° eklenir ya da çıkarılır.
  angle: Eleman aynı yönde, bu açının yarısı kadar döner.
  principalElement: Bu konumda $s1$, $u$ doğrultusunda etkir ve kayma gerilmesi sıfırdır.
  shearPlanes: En büyük kayma düzlemleri, asal düzlemlerin açıortaylarıdır; bu yüzden bundan 90° farklı bir cevap da doğrudur. İkisinde de normal gerilme $sigma_m$ değerindedir.
  transform: Dönüşüm bağıntılarında açının iki katı kullanılır.
parts:
  sigma_m: Ortalama normal gerilme
  txy: $x$ eksenine dik yüzdeki kayma gerilmesi
  tmax: Düzlem içi en büyük kayma gerilmesi
  s1: Büyük asal gerilme
  s2: Küçük asal gerilme
  theta1: $s1$ doğrultusunun açısı
  thetas: En büyük kayma düzleminin normalinin açısı
  withShear: En büyük kayma gerilmesine eşlik eden normal gerilme
mistakes:
  compressiveStressAsPositive: basınç gerilmesini pozitif almış
  stressDifferenceNotHalved: iki normal gerilmenin farkını ikiye bölmemiş
  circleAngleForElement: Mohr çemberindeki açıyı (elemandaki açının iki katını) ikiye bölmeden kullanmış
  lesserPrincipalPlane: büyük asal gerilmenin doğrultusu yerine küçük asal gerilmenin doğrultusunu bulmuş
  principalPlaneForShear: asal düzlemi en büyük kayma düzlemi olarak almış
