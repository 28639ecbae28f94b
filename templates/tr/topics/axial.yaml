axial:
  signs: Çekme ve boyutlardaki artış pozitif, basınç ve azalma negatiftir.
  widthsSketched: Genişlikler ölçekli değildir
  deformed: "Kesikli çizgi: yük altındaki biçim, çok abartılmıştır"
  strainsSketched: Birim şekil değiştirmeler ölçekli değildir
