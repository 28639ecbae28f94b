title: Döndürülmüş eksenlere göre atalet momentleri
statement:
  symmetric: Şekildeki kesit, ağırlık merkezinden geçen $x'$ ve $y'$ eksenlerine göre simetriktir. Bu eksenlere göre atalet momentlerini bulunuz.
  axes: Birbirine dik $u$ ve $v$ eksenlerinin başlangıç noktası, verilen eksenlerinkiyle aynıdır; {{first}} ekseninden $u$ eksenine ölçülen açı, saat yönünün tersi pozitif olmak üzere {{theta}} değerindedir.
  find: $u$ ve $v$ eksenlerine göre atalet momentlerini ve çarpım atalet momentini bulunuz.
  findByCircle: Mohr çemberinin merkezini ve yarıçapını bulunuz; çemberden yararlanarak $u$ ve $v$ eksenlerine göre atalet momentlerini ve çarpım atalet momentini belirleyiniz.
  definition: Çarpım atalet momenti {{tex "\int uv\,dA"}} olarak tanımlanmıştır; öteki eksenler için de tanım aynıdır.
steps:
  noProduct: Eksenlerden biri simetri ekseniyse çarpım atalet momenti sıfırdır; bu yüzden dönüşüm bağıntılarında ona ait terimler düşer.
  meanAndHalf: Dönüşüm bağıntıları için iki atalet momentinin ortalaması ve farkının yarısı gerekir.
  moments: "{{theta}} açısının iki katı, işaretiyle yerine konur."
  toX: $X$ noktasına giden yarıçapın açısı, yatay eksenden saat yönünün tersine ölçülerek bulunur. $Id < 0$ ise arktanjantın verdiği açı 180° artırılır ya da azaltılır.
  toU: Bu yarıçap, eksenlerle aynı yönde ve onların açısının iki katı kadar döndürülerek $U$ noktasına ulaşılır.
  coordinates: $U$ noktasının koordinatları $Iu$ ve $Iuv$ değerleridir. Aynı çapın öteki ucunun apsisi $Iv$ değerini verir.
  circle: Mohr çemberinde $X$ noktası {{first}} eksenine karşılık gelir. $U$ noktası ondan, kesitteki dönmeyle aynı yönde $2 * theta$ kadar ileridedir; karşısındaki $U'$ noktası $v$ eksenine aittir.
  check: "Kontrol: iki atalet momentinin toplamı polar atalet momentidir ve eksenler döndürülünce değişmez."
parts:
  Iu: $u$ eksenine göre atalet momenti
  Iv: $v$ eksenine göre atalet momenti
  Iuv: $u$ ve $v$ eksenlerine göre çarpım atalet momenti
