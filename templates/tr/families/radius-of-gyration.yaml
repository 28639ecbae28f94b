title: Atalet yarıçapı
statement:
  hollow: Şekildeki içi boş kesit her iki eksene göre simetriktir.
  builtUp: Şekildeki kesit üç levhadan yapılmıştır ve her iki eksene göre simetriktir.
  findRadii: Alanını, $x$ ve $y$ eksenlerine göre atalet momentleri ile atalet yarıçaplarını ve $O$ noktasına göre polar atalet yarıçapını bulunuz.
  momentFromRadius: Taralı bölgenin alanı {{A}}, $x$ ve $y$ eksenlerine göre atalet yarıçapları {{kx}} ve {{ky}} olarak verilmiştir. Bu eksenlere göre atalet momentlerini, $O$ noktasına göre polar atalet momentini ve polar atalet yarıçapını bulunuz.
  areaFromRadius: Taralı bölgenin atalet momentleri {{Ix}} ve {{Iy}}, $x$ eksenine göre atalet yarıçapı {{kx}} olarak verilmiştir. Alanını, $y$ eksenine göre atalet yarıçapını ve $O$ noktasına göre polar atalet yarıçapını bulunuz.
  shiftedAxis: Taralı bölgenin alanı {{A}}, ağırlık merkezinden geçen $x'$ eksenine göre atalet yarıçapı {{kxc}} olarak verilmiştir. Önce $x'$ eksenine göre atalet momentini, sonra ona paralel $x$ eksenine göre atalet momentini ve atalet yarıçapını bulunuz.
steps:
  radii: Atalet yarıçapı $I = A * k^2$ bağıntısından bulunur.
  polarRadius: Polar atalet yarıçapı polar atalet momentinden bulunur; iki yarıçapın toplamı değildir.
  moments: Atalet momenti, alan ile aynı eksene göre atalet yarıçapının karesinin çarpımıdır.
  area: $Ix = A * kx^2$ bağıntısından alan çekilir.
  otherRadius: Alan bilindiğine göre diğer atalet yarıçapı, aynı eksene göre atalet momentinden bulunur.
  centroidalMoment: Merkezî eksene göre atalet momenti, alan ile o eksene göre atalet yarıçapının karesinin çarpımıdır.
  shift: Paralel eksen teoremiyle, ağırlık merkezinden {{d}} uzaklıktaki $x$ eksenine geçilir.
  shiftedRadius: Atalet yarıçapı bu atalet momentinden bulunur. Uzunlukların kendileri değil, kareleri toplandığı için sonuç $kxc + d$ değerinden küçüktür.
