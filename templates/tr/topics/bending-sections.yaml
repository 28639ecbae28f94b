bending:
  rectangle: Ahşap kirişin kesiti şekildeki dikdörtgendir.
  equalI: Kirişin kesiti, şekildeki eşit başlıklı I kesittir.
  hollow: Kirişin kesiti şekildeki içi boş kesittir; boşluk tam ortadadır.
  tee: Kirişin kesiti şekildeki T kesittir.
  unequalI: Kirişin kesiti şekildeki, başlıkları eşit olmayan I kesittir.
  channel: Kirişin kesiti şekildeki U kesittir.
  triangle: Kirişin kesiti şekildeki ikizkenar üçgendir.
  aboutX: Eğilme, yatay simetri ekseni $x$ etrafındadır.
  aboutCentroid: Eğilme, ağırlık merkezinden geçen yatay $x'$ ekseni etrafındadır.
  uniform: Açıklığı {{L}} olan basit kiriş, {{q}} düzgün yayılı yükünü taşımaktadır. $D$ noktası açıklığın ortasındadır.
  uniformAndForce: Açıklığı {{L}} olan basit kiriş, {{q}} düzgün yayılı yükünü ve açıklık ortasındaki $D$ noktasında {{P}} tekil yükünü taşımaktadır.
  offCentre: Açıklığı {{L}} olan basit kiriş, $A$ mesnedinden {{a}} uzaklıktaki $D$ noktasında {{P}} tekil yükünü taşımaktadır.
  cantilever: $A$ ucu ankastre, boyu {{L}} olan konsol kiriş, {{q}} düzgün yayılı yükünü ve serbest ucunda {{P}} tekil yükünü taşımaktadır.
  weightless: Kirişin kendi ağırlığı ihmal edilecektir.
  halfDepth: Tarafsız eksen simetri eksenidir; üst ve alt liflerin bu eksene uzaklığı yüksekliğin yarısıdır.
  fibres: En dış liflerin uzaklıkları, ağırlık merkezinden geçen tarafsız eksenden ölçülür.
  reaction: $B$ noktasına göre momentlerin toplamı sıfırdır; buradan $A$ mesnedinin tepkisi bulunur.
  momentAtMidspan: Eğilme momenti, kesme kuvvetinin işaret değiştirdiği açıklık ortasında en büyüktür. Sol yarıdaki kuvvetlerin $D$ noktasına göre momenti alınır.
  momentUnderForce: Eğilme momenti yükün altında, yani kesme kuvvetinin işaret değiştirdiği yerde en büyüktür. Bu noktanın solunda yalnız mesnet tepkisi vardır.
  momentAtWall: Eğilme momentinin mutlak değeri ankastre mesnette en büyüktür. Moment üst lifleri uzattığı için negatiftir. Yayılı yükün bileşkesi kirişin ortasında etkir.
  shearAtSupport: Kesme kuvveti $A$ mesnedinin hemen sağında en büyüktür. Burada, kirişin tamamının dengesinden bulunan düşey tepkiye eşittir.
figure:
  stressOverDepth: Kesit yüksekliği boyunca {{symbol}} dağılımı.
  stressAtHeight: "{{y}} yüksekliğinde değeri {{value}}."
mistakes:
  fibreAtWholeDepth: en dış lifin uzaklığı olarak yüksekliğin yarısı yerine tamamını almış
  fibreAtHalfDepth: tarafsız ekseni ağırlık merkezi yerine yüksekliğin ortasından geçirmiş
  fibresSwapped: üst ve alt liflerin uzaklıklarını birbiriyle karıştırmış
  wholeLoadOnOneSupport: bir mesnede yükün yarısı yerine tamamını vermiş
  uniformLoadAsMidspanForce: eğilme momentini, yayılı yük açıklık ortasında tekil bir yükmüş gibi hesaplamış
  forceTakenAtMidspan: yük ortada olmadığı hâlde ortadan yüklü kirişin formülünü kullanmış
  halfLoadOnWall: basit kirişteki gibi, ankastre mesnede yayılı yükün yalnız yarısını vermiş
  uniformLoadAtFreeEnd: yayılı yükün bileşkesini yükün ortası yerine serbest uca koymuş
