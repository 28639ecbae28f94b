axial:
  signs: Çekme ve boyutlardaki artış pozitif, basınç ve azalma negatiftir.
  widthsSketched: Genişlikler ölçekli değildir
  deformed: "Kesikli çizgi: şekil değiştirmiş hâl (çok abartılı)"
  strainsSketched: Birim şekil değiştirmeler ölçekli değildir
