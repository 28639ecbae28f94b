chain:
  hinged: Şekildeki kirişte $A$ ankastre mesnet, $G$ mafsal, $B$ kayıcı mesnettir.
  loads: Kiriş gösterildiği gibi yüklenmiştir; kendi ağırlığı ihmal edilecektir.
  signs: Bu soruda sehim aşağı doğru, dönme ise saat yönünde pozitiftir; dönmeleri radyan cinsinden yazınız.
  signsUp: Bu soruda sehim yukarı doğru, dönme ise saat yönünün tersinde pozitiftir; dönmeleri radyan cinsinden yazınız.
  elasticLine: Elastik eğri, sehimler çok abartılarak çizilir. Eğri bütün mesnetlerden geçer; momentin pozitif olduğu yerde çukur, negatif olduğu yerde tümsek biçimindedir.
figure:
  beamStation: "{{x}} konumunda {{name}} noktası."
  beamStretch: "{{from}} ile {{to}} arasında eğilme rijitliği {{rigidity}}."
mistakes:
  uniformArmNotHalved: düzgün yayılı yükün moment kolu olarak yük boyunun yarısı yerine tamamını almış
  wallMomentOmitted: eğilme momentini yazarken ankastre mesnedin momentini unutmuş
