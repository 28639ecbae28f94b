stressState:
  sign:
    standard: Çekme pozitiftir. Kayma gerilmesi, ilk indisinin gösterdiği yüze etkirken elemanı saat yönünün tersine döndürüyorsa pozitiftir; yani pozitif {{shear}}, dış normali {{normal}} olan yüz üzerinde {{along}} yönündedir.
    clockwise: Çekme pozitiftir. Kayma gerilmesi, ilk indisinin gösterdiği yüze etkirken elemanı saat yönünde döndürüyorsa pozitiftir; yani pozitif {{shear}}, dış normali {{normal}} olan yüz üzerinde {{along}} yönünün tersinedir.
  circle:
    standard: Mohr çemberi, dönme yönü elemanınkiyle aynı olacak biçimde, pozitif kayma gerilmesi aşağı doğru alınarak çizilir. $X$ ve $Y$ noktaları, $x$ ve $y$ eksenlerine dik yüzlerdeki gerilmeleri gösterir.
    clockwise: Mohr çemberi, dönme yönü elemanınkiyle aynı olacak biçimde, pozitif (saat yönündeki) kayma gerilmesi yukarı doğru alınarak çizilir. $X$ ve $Y$ noktaları, $x$ ve $y$ eksenlerine dik yüzlerdeki gerilmeleri gösterir.
  toPlane: $X$ noktasından $2 * theta$ kadar ilerideki $U$ noktasının koordinatları $su$ ve $tuv$ değerleridir.
  sumOfNormals: Eleman dönünce normal gerilmelerin toplamı değişmez; $sv$ buradan bulunur.
parts:
  su: Eğik düzlemdeki normal gerilme
  sv: $v$ eksenine dik düzlemdeki normal gerilme
  tuv: Eğik düzlemdeki kayma gerilmesi
mistakes:
  shearStressSign: kayma gerilmesinin işaretini, verilen kuralın tersine almış
figure:
  element: Yüzleri {{first}} ve {{second}} eksenlerine dik olan kare bir malzeme elemanı.
  elementTurned: x ekseninden u eksenine ölçülen açı, saat yönünün tersi pozitif olmak üzere {{angle}} değerindedir.
  elementCut: Elemanı bir düzlem keser. x ekseninden düzlemin u normaline ölçülen açı, saat yönünün tersi pozitif olmak üzere {{angle}} değerindedir.
  elementPulled: "{{axis}} doğrultusunda {{size}} çekme gerilmesi etkir."
  elementPressed: "{{axis}} doğrultusunda {{size}} basınç gerilmesi etkir."
  elementSheared: "{{face}} yüzünde {{size}} kayma gerilmesi {{direction}} yönündedir."
  stressCircle: Gerilme için Mohr çemberi; pozitif kayma gerilmesi {{direction}} çizilmiştir. Yatay ekseni {{s1}} ve {{s2}} değerlerinde keser.
  stressPoint: "{{name}} noktasında normal gerilme {{normal}}, kayma gerilmesi {{shear}} değerindedir."
