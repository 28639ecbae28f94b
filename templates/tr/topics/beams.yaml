chain:
  hinged: Şekildeki kirişte $A$ ankastre mesnet, $G$ mafsal, $B$ kayıcı mesnettir.
  loads: Kiriş gösterildiği gibi yüklenmiştir; kendi ağırlığı ihmal edilecektir.
  signs: Bu problemde sehim aşağı doğru, dönme ise saat yönünde pozitiftir; dönmeler radyan cinsinden verilecektir.
  signsUp: Bu problemde sehim yukarı doğru, dönme ise saat yönünün tersinde pozitiftir; dönmeler radyan cinsinden verilecektir.
  elasticLine: Elastik eğri, sehimler çok büyütülerek çizilir. Eğri bütün mesnetlerden geçer; momentin pozitif olduğu yerde çukur, negatif olduğu yerde tümsek biçimindedir.
figure:
  beamStation: "{{x}} konumunda {{name}} noktası."
  beamStretch: "{{from}} ile {{to}} arasında eğilme rijitliği {{rigidity}}."
mistakes:
  uniformArmNotHalved: düzgün yayılı yükün moment kolu olarak yük boyunun yarısı yerine tamamını almış
  wallMomentOmitted: eğilme momentini yazarken ankastre mesnedin momentini unutmuş
