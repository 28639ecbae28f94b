title: Kirişte mesnet tepkileri
statement:
  simple: Şekildeki basit kirişte $A$ sabit mesnet, $B$ kayıcı mesnettir.
  overhanging: Şekildeki çıkmalı kirişte $A$ sabit mesnet, $B$ kayıcı mesnettir.
  cantilever: Şekildeki konsol kirişin $A$ ucu ankastre, $B$ ucu serbesttir.
  hinged: Şekildeki kiriş, $G$ noktasında bir mafsalla birleştirilmiş iki parçadan oluşmaktadır.
  find: Kiriş gösterilen yükleri taşımaktadır; kendi ağırlığı ihmal edilecektir. Kirişe etkiyen mesnet tepkilerinden istenenleri bulunuz.
steps:
  freeBody: Serbest cisim diyagramı, bütün tepkiler pozitif yönde alınarak çizilir. Negatif bir sonuç, tepkinin ters yönde etkidiğini gösterir.
  noHorizontal: Yüklerin hiçbirinin yatay bileşeni olmadığından yatay tepki yoktur.
  aboutHinge: Mafsal moment aktarmaz. Bu yüzden mafsalın sağındaki parça için {{point}} noktasına göre momentlerin toplamı sıfırdır; tek bilinmeyen {{unknown}} olur.
  aboutSupport: Kirişin tamamı için {{point}} noktasına göre momentlerin toplamı sıfırdır. Bu noktadaki tepkinin moment kolu sıfır olduğundan tek bilinmeyen {{unknown}} olur.
  aboutWall: Kirişin tamamı için {{point}} noktasına göre momentlerin toplamı sıfırdır; buradan ankastre mesnedin momenti bulunur.
  vertical: Düşey kuvvetlerin toplamı sıfırdır; buradan {{unknown}} bulunur.
  horizontal: Yatay kuvvetlerin toplamı sıfırdır ve bunları yalnız $A$ mesnedi karşılayabilir.
  check: Kullanılmamış bir denklemle sağlama yapılır. Saat yönünün tersi pozitif alındığında {{point}} noktasına göre momentlerin toplamı sıfır olmalıdır.
  checkLeftPart: Kullanılmamış bir denklemle sağlama yapılır. Mafsalın solundaki parça için {{point}} noktasına göre momentlerin toplamı sıfır olmalıdır.
