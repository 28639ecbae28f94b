title: Statik momentler ve ağırlık merkezi
statement:
  trapezoid: Şekildeki taralı alan bir yamuktur.
  builtUp: Şekildeki kesit dikdörtgenlerden oluşmaktadır.
  plate: Bir levha, şekildeki taralı biçimde kesilmiştir.
  acrossAxes: Taralı levha her iki eksenin de iki yanına uzanmaktadır. Koordinatlar sağa ve yukarı doğru pozitiftir.
  find: Alanını, {{tex "S_x = \int y\,dA"}} ve {{tex "S_y = \int x\,dA"}} statik momentlerini ve ağırlık merkezinin koordinatlarını bulunuz.
  flanged: Şekildeki kiriş kesiti $y$ eksenine göre simetriktir. Kesitin alanını, tabanından geçen $x$ eksenine göre statik momentini ve ağırlık merkezinin tabandan yüksekliğini bulunuz. Sonra yalnız üst başlığın, kesitin ağırlık merkezinden geçen yatay $x'$ eksenine göre statik momentini hesaplayınız.
parts:
  Sx: $x$ eksenine göre statik moment
  Sy: $y$ eksenine göre statik moment
  Sf: Üst başlığın $x'$ eksenine göre statik momenti
steps:
  signs: $y$ ekseninin solunda ya da $x$ ekseninin altında kalan bir ağırlık merkezinin ilgili koordinatı negatiftir.
  coordinates: Alanın tamamı $C$ ağırlık merkezinde toplansaydı statik momentleri değişmezdi. Bu yüzden her koordinat, öteki eksene göre statik momentin alana bölümüdür.
  height: $C$ ağırlık merkezi simetri ekseni üzerindedir. Yüksekliği, tabana göre statik momentin alana bölümüdür.
  flange: Başlığın alanı, kendi ağırlık merkezinin $x'$ eksenine uzaklığıyla çarpılır. Kesitin geri kalanının bu eksene göre statik momenti aynı büyüklükte ve ters işaretlidir.
  trapezoidCheck: Bulunan yükseklik, üst tabanı $a$ ve alt tabanı $b$ olan yamuğun formülüyle kontrol edilir.
  sums: Alan ve statik momentler tablodaki toplamlardır. $x$ eksenine göre statik momentte $y$ koordinatları kullanılır.
mistakes:
  triangleAreaNotHalved: üçgenin alanını bulurken ikiye bölmeyi unutmuş
  centroidFromOwnAxisMoment: ağırlık merkezinin koordinatını yanlış eksene göre statik momentten bulmuş
  centroidsAveraged: parçaların ağırlık merkezlerinin ortalamasını, alanlarını hesaba katmadan almış
  pieceCoordinateUnsigned: bir parçanın negatif koordinatını pozitif almış
  flangeArmFromBase: başlığın uzaklığını merkezî eksen yerine tabandan ölçmüş
