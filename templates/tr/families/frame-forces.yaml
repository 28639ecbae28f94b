title: Çerçevede mesnet tepkileri ve iç kuvvetler
statement:
  cantilever: Düğüm noktaları rijit olan şekildeki konsol çerçevenin $A$ ucu ankastre, {{end}} ucu serbesttir.
  pinAndRoller: Düğüm noktaları rijit olan şekildeki çerçevede $A$ sabit mesnet, {{end}} kayıcı mesnettir.
  threeHinged: Şekildeki üç mafsallı çerçevede $A$ ve {{end}} sabit mesnet, $C$ mafsaldır. Öteki düğüm noktaları rijittir.
  find: "Çerçeve gösterilen yükleri taşımaktadır; kendi ağırlığı ihmal edilecektir. Çerçeveye etkiyen mesnet tepkilerini ve istenen iç kuvvetleri bulunuz. Kesitler iki harfle adlandırılır: {{moment}}, {{joint}} ile {{other}} arasındaki çubukta, {{joint}} noktasının hemen yanındaki momenttir."
  signs: "İç kuvvetlerin işaret kuralı ayrıdır: çekme yönündeki $N$, çubuk parçasını saat yönünde döndüren $V$ ve kesikli çizginin bulunduğu tarafta çekme oluşturan $M$ pozitiftir."
parts:
  N: Normal kuvvet
  V: Kesme kuvveti
  M: Eğilme momenti
steps:
  freeBody: Serbest cisim diyagramı, {{loads}} ile birlikte ve bütün tepkiler pozitif yönde alınarak çizilir. Şiddeti {{q}} olan düzgün yayılı yükün yerine, yüklü her çubuğun ortasından etkiyen bileşkesi konur.
  horizontal: Yatay kuvvetlerin toplamı sıfırdır; buradan {{unknown}} bulunur.
  vertical: Düşey kuvvetlerin toplamı sıfırdır; buradan {{unknown}} bulunur.
  aboutWall: "{{point}} noktasına göre momentlerin toplamı sıfırdır; buradan ankastre mesnedin momenti bulunur. Düşey kuvvetin moment kolu yatay, yatay kuvvetinki düşey uzaklıktır."
  aboutSupport: Çerçevenin tamamı için {{point}} noktasına göre momentlerin toplamı sıfırdır; moment kolu olan tek tepki {{unknown}} tepkisidir. Düşey kuvvetin moment kolu yatay, yatay kuvvetinki düşey uzaklıktır.
  aboutHinge: Mafsal moment aktarmaz. Bu yüzden mafsal ile {{end}} arasındaki parça için {{point}} noktasına göre momentlerin toplamı sıfırdır; buradan {{unknown}} bulunur.
  check: Kullanılmamış bir denklemle sağlama yapılır. Saat yönünün tersi pozitif alındığında {{point}} noktasına göre momentlerin toplamı sıfır olmalıdır.
  checkOtherPart: Kullanılmamış bir denklemle sağlama yapılır. $A$ ile mafsal arasındaki parça için {{point}} noktasına göre momentlerin toplamı sıfır olmalıdır.
  sections: Şimdi her çubuk, uçlarının hemen yanından kesilir ve kesitin bir tarafında kalan parça ele alınır. Bu parçada $N$ çubuk ekseni doğrultusundaki kuvvetleri, $V$ eksene dik kuvvetleri, $M$ ise kesite göre momentleri dengeler.
  member: <b>{{member}} çubuğu.</b> {{point}} noktasını içeren parça ele alınır.
  sloping: Çubuk yatayla $alpha$ açısı yaptığından her kuvvet, çubuk ekseni doğrultusunda ve eksene dik bileşenlerine ayrılır.
  unloaded: Uçlar arasında $N$ ve $V$ sabit, $M$ doğrusaldır.
  loaded: Düzgün yayılı yük altında $N$ sabit, $V$ doğrusal, $M$ paraboliktir.
  cutShown: Şekilde {{joint}} noktasının yanındaki kesit, iç kuvvetler pozitif yönde alınarak gösterilmiştir.
  peak: Kesme kuvveti {{point}} noktasından {{distance}} uzaklıkta sıfır olur; moment burada ekstremum değerini alır. Momentin bu noktaya kadarki değişimi, $V$ diyagramındaki üçgenin alanına eşittir.
  forceDiagrams: $N$ ve $V$ diyagramları her çubuğa dik olarak, pozitif değerler kesikli çizginin karşı tarafına gelecek biçimde çizilir.
  momentDiagram: $M$ diyagramı her çubuğa dik olarak, şeklin altında belirtilen tarafa çizilir. Rijit bir düğüm noktasına kuvvet çifti etkimiyorsa iki yanındaki momentler eşittir.
mistakes:
  frameIntensityAsForce: yayılı yükün şiddetini, uzunluğuyla çarpmadan kuvvet olarak kullanmış
  frameResultantAtEnd: düzgün yayılı yükün bileşkesini çubuğun ortası yerine uzak ucuna koymuş
  frameSidewaysMoment: moment toplamında yatay kuvvetleri hesaba katmamış
  frameHingeBothParts: tek parçanın denklemine mafsalın iki yanındaki yükleri de katmış
  frameNormalForShear: çubuk ekseni doğrultusundaki kuvvetlerle eksene dik kuvvetleri karıştırmış
  frameSlopeSwapped: çubuğun eğim açısının sinüsü ile kosinüsünü karıştırmış
