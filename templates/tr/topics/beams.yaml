chain:
  hinged: Şekildeki kirişte $A$ ankastre mesnet, $G$ mafsal, $B$ kayıcı mesnettir.
  loads: Kiriş gösterildiği gibi yüklenmiştir; kendi ağırlığı ihmal edilecektir.
  signs: Bu problemde sehim aşağı doğru, dönme ise saat yönünde pozitiftir; dönmeler radyan cinsinden verilecektir.
  signsUp: Bu problemde sehim yukarı doğru, dönme ise saat yönünün tersinde pozitiftir; dönmeler radyan cinsinden verilecektir.
  lengths: $L1$, $L2$, … şekildeki uzunlukları soldan sağa sırayla gösterir.
  forces: Soldaki kuvvet {{P1}}, sağdaki kuvvet {{P2}} ile gösterilir.
  uniform: Düzgün yayılı yükün şiddeti {{q}} olup herhangi bir parçasının bileşkesi o parçanın ortasından etkir.
  triangle: Üçgen yayılı yükün en büyük şiddeti {{q}} olur. Bileşkesi alanına eşittir ve şiddetin büyük olduğu uçtan, yük boyunun üçte biri kadar uzakta etkir.
  elasticLine: Elastik eğri, sehimler çok büyütülerek çizilir. Eğri bütün mesnetlerden geçer; momentin pozitif olduğu yerde çukur, negatif olduğu yerde tümsek biçimindedir.
figure:
  beamStation: "{{x}} konumunda {{name}} noktası."
  beamStretch: "{{from}} ile {{to}} arasında eğilme rijitliği {{rigidity}}."
mistakes:
  uniformArmNotHalved: düzgün yayılı yükün moment kolu olarak yük boyunun yarısı yerine tamamını almış
  wallMomentOmitted: eğilme momentini yazarken ankastre mesnedin momentini unutmuş
