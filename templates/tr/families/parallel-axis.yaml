title: Paralel eksen teoremi
statement:
  toParallelAxis: Taralı bölgenin alanı {{A}}, ağırlık merkezinden geçen $x'$ ve $y'$ eksenlerine göre atalet momentleri {{Ixc}} ve {{Iyc}} olarak verilmiştir. Bu eksenlere paralel $x$ ve $y$ eksenlerine göre atalet momentlerini ve $O$ noktasına göre polar atalet momentini bulunuz.
  toCentroid: Taralı bölgenin alanı {{A}}, $x$ ve $y$ eksenlerine göre atalet momentleri {{Ix}} ve {{Iy}} olarak verilmiştir. $C$ ağırlık merkezinden geçen paralel $x'$ ve $y'$ eksenlerine göre atalet momentlerini ve $C$ noktasına göre polar atalet momentini bulunuz.
  betweenAxes: Taralı bölgenin alanı {{A}}, $a$ eksenine göre atalet momenti {{Ia}} olarak verilmiştir. $a$ ve $x$ eksenleri, $C$ ağırlık merkezinden geçen $x'$ eksenine paraleldir. $x'$ ve $x$ eksenlerine göre atalet momentlerini bulunuz.
  fromPolar: Taralı bölgenin alanı {{A}}, $C$ ağırlık merkezine göre polar atalet momenti {{Jc}}, $x$ eksenine göre atalet momenti {{Ix}} olarak verilmiştir. Önce ağırlık merkezinden geçen $x'$ ve $y'$ eksenlerine, sonra $y$ eksenine göre atalet momentlerini bulunuz.
  standardShape: $C$ ağırlık merkezinin $x$ eksenine uzaklığını, ağırlık merkezinden geçen $x'$ eksenine göre atalet momentini ve $x$ eksenine göre atalet momentini bulunuz.
steps:
  polarAtCentroid: $C$ noktasına göre polar atalet momenti, bu noktadan geçen birbirine dik iki eksene göre atalet momentlerinin toplamıdır.
  backFromA: Teorem, yalnız iki eksenden biri ağırlık merkezinden geçiyorsa geçerlidir; $a$ ekseninden $x$ eksenine doğrudan geçilemez. Önce {{d1}} uzaklığı kullanılarak merkezî eksene geçilir.
  onToX: Şimdi merkezî eksenden $x$ eksenine geçilir.
  otherFromPolar: $C$ noktasına göre polar atalet momenti, iki merkezî atalet momentinin toplamıdır; bilinmeyen atalet momenti buradan bulunur.
  shapeToX: Paralel eksen teoremiyle merkezî eksenden $x$ eksenine geçilir.
  out: Merkezî eksenden uzaklaşırken $A * d^2$ eklenir; $d$, iki paralel eksen arasındaki uzaklıktır.
  back: Paralel eksenler içinde en küçük atalet momentini merkezî eksen verir; bu yüzden ona geçerken $A * d^2$ çıkarılır.
