title: Bileşik alanın atalet momentleri
statement:
  plate: Şekildeki gölgeli levhanın alanını ve ağırlık merkezinin yerini bulunuz. Sonra $x$ ve $y$ eksenlerine göre ve ağırlık merkezinden geçen paralel $x'$ ve $y'$ eksenlerine göre atalet momentlerini hesaplayınız.
  tee: Şekilde bir kirişin T kesiti verilmiştir.
  iSection: Şekilde bir kirişin, başlıkları eşit olmayan I kesiti verilmiştir.
  channel: Şekilde bir kirişin U kesiti verilmiştir.
  box: Şekilde bir kirişin içi boş kutu kesiti verilmiştir.
  profile: Kesit $y$ eksenine göre simetriktir. Alanını ve ağırlık merkezinin yüksekliğini bulunuz. Sonra ağırlık merkezinden geçen yatay $x'$ eksenine, $y$ eksenine ve tabanından geçen $x$ eksenine göre atalet momentlerini hesaplayınız.
steps:
  toCentroid: Alanın tamamı için merkezî eksenlere geçilir. Merkezî atalet momenti en küçük olduğundan taşıma terimi çıkarılır.
  toBase: Kesitin tamamı için merkezî eksenden, tabandan geçen $x$ eksenine geçilir.
