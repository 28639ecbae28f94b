title: Çubuklarda ısıl gerilme
statement:
  heated: Yalnız {{heated}} numaralı çubuk düzgün olarak {{DeltaT}} kadar ısıtılmaktadır. Bu çubuğun ısıl genleşme katsayısı {{alpha}} olarak verilmiştir.
  find: Bu çubuğun serbest olması hâlinde ne kadar uzayacağını, sonra da sistemin son durumu için istenen öteki büyüklükleri bulunuz.
steps:
  expansion: "{{heated}} numaralı çubuk serbest olsaydı $delta_T$ kadar uzardı. Bu uzama, çubuk kuvvetinden doğan boy değişimine eklenir."
  stress: Bir çubuktaki gerilme, kuvvetinin kendi kesit alanına bölümüdür. Genleşme ancak engellendiği ölçüde gerilme doğurur; bu etki çubuk kuvvetine dâhildir.
  lengths: Her çubuğun boy değişimi kendi kuvvetinden bulunur; ısıtılan çubukta buna serbest uzama eklenir.
parts:
  delta_T: Isıtılan çubuğun serbest ısıl uzaması
  N: "{{point}} numaralı çubuktaki normal kuvvet"
  sigma: "{{point}} numaralı çubuktaki gerilme"
  u: "{{point}} noktasının yatay yer değiştirmesi"
  v: "{{point}} noktasının düşey yer değiştirmesi"
mistakes:
  heatedBarFullyRestrained: ısıtılan çubuğu tutan elemanlar da şekil değiştirdiği hâlde uzamayı tümüyle engellenmiş saymış
  heatingLeftOut: uygunluk denkleminde ısıl uzamayı unutmuş
  heatingReversed: uygunluk denkleminde ısıl uzamanın işaretini ters almış
  freeExpansionLeftOut: ısıtılan çubuğun boy değişimini ısıl uzamayı katmadan yalnız kuvvetinden bulmuş
