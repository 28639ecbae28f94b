title: Hiperstatik çubuk sistemleri
statement:
  find: İstenen normal kuvvetleri, gerilmeyi ve yer değiştirmeyi bulunuz.
  size: Kesit alanları arasında $A_2 = n * A_1$ bağıntısı olacaktır ({{n}}). Emniyet gerilmesi, çekmede ve basınçta aynı olmak üzere $1$ numaralı çubuk için {{sigma_allow_1}}, $2$ numaralı çubuk için {{sigma_allow_2}} olarak verilmiştir. Normal kuvvetleri, izin verilen en küçük $A_1$ alanını ve bu alanla oluşan yer değiştirmeyi bulunuz.
steps:
  stress: Bir çubuktaki gerilme, kuvvetinin kendi kesit alanına bölümüdür.
  lengths: Her çubuğun boy değişimi kendi kuvvetinden bulunur.
  scaledFlexibility: Hooke yasasına göre $N$ kuvveti bir çubuğu $N * g / A_1$ kadar uzatır; $g$ aşağıda hesaplanmıştır. Bilinmeyen alan uygunluk denkleminde sadeleştiğinden kuvvetler ona bağlı değildir.
  leastArea: $1$ numaralı çubuk için $A_1$ en az $A_a$ olmalıdır. Alanı $n * A_1$ olan $2$ numaralı çubuk için ise $A_1$ en az $A_b$ olmalıdır. İki koşul da sağlanacağından büyük olan seçilir.
parts:
  N: "{{point}} numaralı çubuktaki normal kuvvet"
  sigma: "{{point}} numaralı çubuktaki gerilme"
  u: "{{point}} noktasının yatay yer değiştirmesi"
  v: "{{point}} noktasının düşey yer değiştirmesi"
  A_1: $1$ numaralı çubuğun en küçük kesit alanı
mistakes:
  barSmallerAreaChosen: kesiti daha az alan gerektiren çubuğa göre seçip ötekinde emniyet gerilmesini aşmış
