title: Kesme kuvveti ve eğilme momenti
statement:
  find: Kesme kuvveti $V$ ve eğilme momenti $M$ diyagramlarını çiziniz ve istenen değerleri işaretleriyle bulunuz.
  signs: Kesitin solundaki kuvvetlerin bileşkesi yukarı doğruysa $V$, kirişin alt liflerinde çekme oluşuyorsa $M$ pozitiftir.
  origin: $x$ koordinatı kirişin sol ucundan ölçülür.
parts:
  V: "{{point}} kesitinde kesme kuvveti"
  M: "{{point}} kesitinde eğilme momenti"
  Vmax: En büyük pozitif kesme kuvveti
  Vmin: Mutlak değerce en büyük negatif kesme kuvveti, işaretiyle
  Mmax: En büyük pozitif eğilme momenti
  Mmin: Mutlak değerce en büyük negatif eğilme momenti, işaretiyle
  xMmax: En büyük pozitif momentin yeri
steps:
  moments: Ardışık iki nokta arasında $M$, $V$ diyagramının alanı kadar değişir.
  jump: Saat yönündeki bir kuvvet çifti, eğilme momentini aniden artırır, ters yöndeki ise azaltır.
  check: "Kontrol: sağ ucun hemen ötesinde moment sıfır olmalıdır."
  uniformPeak: Moment, $V$ değerinin sıfır olduğu yerde en büyüktür. {{point}} noktasının sağında $V$, her birim boyda $q$ kadar azalır. Önce sıfır olduğu yer, sonra oradaki moment bulunur.
  trianglePeak: Moment, $V$ değerinin sıfır olduğu yerde en büyüktür. {{point}} noktasının sağında $V$, uzaklığın karesiyle büyüyen yük alanı kadar azalır. Önce sıfır olduğu yer, sonra oradaki moment bulunur.
  beyond: Bu yerin {{point}} noktasına uzaklığı $d$ ile gösterilir.
  straightPeak: Yayılı yük olmadığından $M$ diyagramı doğru parçalarından oluşur; en büyük değeri, bulunan değerlerden biridir.
  walkShears: Soldan sağa giderken $V$ her tekil kuvvette o kuvvet kadar sıçrar, yayılı yükün alanı kadar azalır. “sol” indisi olmayan değerler noktanın hemen sağına aittir.
  drawAndRead: İki diyagram çizilir ve en büyük ve en küçük değerler okunur.
mistakes:
  wholeLoadAtSection: yayılı yükün içinden geçen bir kesitte yükün tamamını hesaba katmış
  peakIntensityAtSection: üçgen yayılı yükün kesitteki şiddeti yerine en büyük şiddetini kullanmış
  zeroShearFromLoadStart: kesme kuvvetinin sıfır olduğu yeri sol uç yerine o bölgenin başından ölçmüş
  momentPeakAtMidspan: en büyük momentin açıklığın ortasında olduğunu varsaymış
