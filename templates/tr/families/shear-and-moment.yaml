title: Kesme kuvveti ve eğilme momenti
statement:
  find: Kesme kuvveti $V$ ve eğilme momenti $M$ diyagramlarını çiziniz ve istenen değerleri işaretleriyle bulunuz.
  signs: Kesitin solundaki kuvvetlerin bileşkesi yukarı doğruysa $V$, kirişin alt liflerinde çekme oluşuyorsa $M$ pozitiftir.
  origin: Konumlar ($x$) kirişin sol ucundan ölçülür.
parts:
  V: "{{point}} kesitinde kesme kuvveti"
  M: "{{point}} kesitinde eğilme momenti"
  Vmax: En büyük pozitif kesme kuvveti
  Vmin: Mutlak değerce en büyük negatif kesme kuvveti, işaretiyle
  Mmax: En büyük pozitif eğilme momenti
  Mmin: Mutlak değerce en büyük negatif eğilme momenti, işaretiyle
  xMmax: En büyük pozitif momentin yeri
steps:
  cutLeft: Kiriş $C$ noktasından kesilir; sol parça, $V_C$ ve $M_C$ pozitif yönde alınarak çizilir. Bunlar, düşey kuvvetlerin ve $C$ noktasına göre momentlerin dengesinden bulunur.
  cutRight: Kiriş $C$ noktasından kesilir ve mesnet tepkisi bulunmayan sağ parça alınır. Bu yüzde pozitif $V_C$ yukarı doğru, pozitif $M_C$ saat yönündedir. Bunlar, düşey kuvvetlerin ve $C$ noktasına göre momentlerin dengesinden bulunur.
  uniformCut: Yayılı yükün yalnız bu parça üzerinde kalan kısmı hesaba katılır.
  triangleCut: Bu parça üzerindeki yük, yüksekliği boyuyla orantılı olan daha küçük bir üçgendir.
  shears: $V$ diyagramı için soldan sağa ilerlenir. Diyagram her kuvvette, o kuvvet kadar ve onun yönünde sıçrar; yayılı yükün alanı kadar da azalır. Değerler noktanın hemen sağına, $L$ indisli olanlar ile sağ uçtaki ise hemen soluna aittir.
  moments: Bir noktadan sonrakine $M$, aradaki $V$ diyagramının alanı kadar değişir.
  jump: Saat yönündeki bir kuvvet çifti, eğilme momentini aniden artırır, ters yöndeki ise azaltır.
  wall: Ankastre mesnedin momenti ($MR_A$) de böyle bir kuvvet çiftidir. Yanındaki eğilme momenti, sağında $R$, solunda $L$ indisiyle gösterilir.
  check: Sağlama olarak, sağ ucun hemen ötesinde moment yeniden sıfır olmalıdır.
  uniformPeak: Moment, $V$ değerinin sıfırdan geçtiği yerde en büyüktür. {{point}} noktasının sağında $V$, her birim boyda $q$ kadar azalır. Önce sıfır olduğu yer, sonra oradaki moment bulunur.
  trianglePeak: Moment, $V$ değerinin sıfırdan geçtiği yerde en büyüktür. {{point}} noktasının sağında $V$, uzaklığın karesiyle büyüyen yük alanı kadar azalır. Önce sıfır olduğu yer, sonra oradaki moment bulunur.
  beyond: Bu yerin {{point}} noktasına uzaklığı $d$ ile gösterilir.
  straightPeak: Yayılı yük olmadığından $M$ diyagramı doğru parçalarından oluşur; en büyük değeri, bulunan değerlerden biridir.
  diagrams: İki diyagram da kirişin altına çizilir. Her noktada $M$ momentinin kiriş boyunca değişim hızı $V$ değerine eşittir.
  extremes: Ekstremum değerler diyagramlardan okunur.
mistakes:
  wholeLoadAtSection: yayılı yükün içinden geçen bir kesitte yükün tamamını hesaba katmış
  peakIntensityAtSection: üçgen yayılı yükün kesitteki şiddeti yerine en büyük şiddetini kullanmış
  zeroShearFromLoadStart: kesme kuvvetinin sıfır olduğu yeri sol uç yerine o bölgenin başından ölçmüş
  momentPeakAtMidspan: en büyük momentin açıklığın ortasında olduğunu varsaymış
