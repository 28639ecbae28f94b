axial:
  signs: Çekme ve boyutlardaki artış pozitif, basınç ve azalma negatiftir.
  widthsSketched: Genişlikler ölçekli değildir
  workingUnits: Veriler tutarlı tek bir birim takımına çevrilir. Aşağıdaki formüllerde sayılar bu birimlerle yerine konur.
  deformed: "Kesikli çizgi: yük altındaki biçim, çok abartılmıştır"
  strainsSketched: Birim şekil değiştirmeler ölçekli değildir
