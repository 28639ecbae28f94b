title: Bileşik alanın atalet momentleri
statement:
  plate: Şekildeki taralı levhanın alanını ve ağırlık merkezinin yerini bulunuz. Sonra hem $x$ ve $y$ eksenlerine hem de ağırlık merkezinden geçen ve bunlara paralel olan $x'$ ve $y'$ eksenlerine göre atalet momentlerini hesaplayınız.
  tee: Şekilde bir kirişin T kesiti verilmiştir.
  iSection: Şekilde bir kirişin, başlıkları eşit olmayan I kesiti verilmiştir.
  channel: Şekilde bir kirişin U kesiti verilmiştir.
  box: Şekilde bir kirişin içi boş kutu kesiti verilmiştir.
  profile: Kesit $y$ eksenine göre simetriktir. Alanını ve ağırlık merkezinin tabandan yüksekliğini bulunuz. Sonra ağırlık merkezinden geçen yatay $x'$ eksenine, $y$ eksenine ve tabanından geçen $x$ eksenine göre atalet momentlerini hesaplayınız.
steps:
  toCentroid: Alanın tamamı için merkezî eksenlere geçilirken taşıma terimi çıkarılır.
  toBase: Kesitin tamamı için merkezî eksenden, tabandan geçen $x$ eksenine geçilir.
