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
  sloping: Çubuk yatayla $alpha$ açısı yaptığından her kuvvet, çubuk ekseni doğrultusunda ve eksene dik bileşenlerine ayrılır.
  peak: Kesme kuvveti {{point}} noktasından {{distance}} uzaklıkta sıfır olur; moment burada ekstremum değerini alır. Momentin bu noktaya kadarki değişimi, $V$ diyagramındaki üçgenin alanına eşittir.
  lastThrust: Öteki yatay tepki bütün çerçevenin dengesinden bulunur; sonuç, $A$ ile mafsal arasındaki parçayla kontrol edilir.
  otherEnds: Çubukların öteki uçlarındaki kesimler, diyagramlar için gereken diğer değerleri verir.
  diagrams: Diyagramlar çizilir. Pozitif $N$ ve $V$, çubuğun kesikli çizgi olmayan tarafındadır.
mistakes:
  frameIntensityAsForce: yayılı yükün şiddetini, uzunluğuyla çarpmadan kuvvet olarak kullanmış
  frameResultantAtEnd: düzgün yayılı yükün bileşkesini çubuğun ortası yerine uzak ucuna koymuş
  frameSidewaysMoment: moment toplamında yatay kuvvetleri hesaba katmamış
  frameHingeBothParts: tek parçanın denklemine mafsalın iki yanındaki yükleri de katmış
  frameNormalForShear: çubuk ekseni doğrultusundaki kuvvetlerle eksene dik kuvvetleri karıştırmış
  frameSlopeSwapped: çubuğun eğim açısının sinüsü ile kosinüsünü karıştırmış
