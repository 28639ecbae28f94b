barSystem:
  walls: $1$ ve $2$ numaralı çubuklar $B$ noktasında uç uca birleştirilmiş, $A$ ve $C$ noktalarında rijit duvarlara bağlanmıştır.
  jointHung: Tavana asılı, uçları mafsallı üç çubuk $D$ düğümünde birleşmektedir. $2$ numaralı çubuk düşeydir; $1$ ve $3$ numaralı çubuklar onunla {{beta}} açısı yapar.
  jointPropped: Uçları mafsallı üç çubuk $D$ düğümünde birleşmektedir. $2$ numaralı çubuk düşeydir ve düğümün üstündedir; $1$ ve $3$ numaralı çubuklar düğümün altındadır ve düşeyle {{beta}} açısı yapar.
  pinned: Yatay rijit bir kiriş, $A$ noktasında sabit mesnede bağlıdır ve $1$ ile $2$ numaralı düşey çubuklarla tutulmaktadır. Çubukların uçları mafsallıdır.
  inclined: Yatay rijit bir kiriş, $A$ noktasında sabit mesnede bağlıdır; $1$ numaralı düşey ve $2$ numaralı eğik çubukla tutulmaktadır. Çubukların uçları mafsallıdır.
  hung: Yatay rijit bir kiriş, eşit aralıklı ve uçları mafsallı üç düşey çubukla asılmıştır.
  steel1: $1$ numaralı çubuk çeliktir ({{E_1}}).
  aluminium1: $1$ numaralı çubuk alüminyumdur ({{E_1}}).
  copper1: $1$ numaralı çubuk bakırdır ({{E_1}}).
  steel2: $2$ numaralı çubuk çeliktir ({{E_2}}).
  aluminium2: $2$ numaralı çubuk alüminyumdur ({{E_2}}).
  copper2: $2$ numaralı çubuk bakırdır ({{E_2}}).
  twin: $3$ numaralı çubuğun malzemesi ve kesiti $1$ numaralı çubuğunkiyle aynıdır.
  areas: Kesit alanları {{A_1}} ve {{A_2}} olarak verilmiştir.
  assumptions: Çubuklar başlangıçta gerilmesizdir, elastik kalır ve burkulmaz. Bütün ağırlıklar ihmal edilecektir.
  load: "{{loadPoint}} noktasına şekildeki gibi {{P}} kuvveti uygulanmaktadır."
  jointLength: Eğik çubukların boyu, yüksekliklerinden bulunur.
  pinnedPositions: Kiriş üzerindeki konumlar $A$ mesnedinden ölçülür.
  inclinedLength: Eğik çubuğun boyu ve kirişle yaptığı açı bulunur.
  equilibrium: <b>Denge.</b> Çubuklar kesilir ve bütün çubuk kuvvetleri çekme alınarak serbest cisim diyagramı çizilir.
  wallsBalance: $B$ çevresindeki parçaya etkiyen yatay kuvvetlerin toplamı sıfırdır.
  pinnedBalance: $A$ noktasına göre momentlerin toplamı sıfırdır; mesnet tepkisi bu denkleme girmez.
  inclinedArm: Eğik çubuktaki kuvvetin moment kolu $d$ ile gösterilir.
  hungBalance: Düşey kuvvetlerin toplamı da $A$ noktasına göre momentlerin toplamı da sıfırdır.
  oneShort: Bilinmeyen sayısı denklem sayısından bir fazla olduğundan sistem hiperstatiktir.
  compatibility: <b>Uygunluk.</b> Sistemin şekil değiştirmiş hâli çok abartılarak çizilir.
  wallsFit: Duvarlar hareket etmediğinden, çubuklardan biri ne kadar uzarsa öteki o kadar kısalır.
  jointHungFit: Simetri nedeniyle düğüm, $2$ numaralı çubuğun boy değişimi kadar düşey yer değiştirir. Eğik çubuk, bu yer değiştirmenin kendi doğrultusundaki izdüşümü kadar, yani $r$ katı kadar uzar.
  jointProppedFit: Simetri nedeniyle düğüm, $2$ numaralı çubuğun boy değişimi kadar düşey yer değiştirir. Eğik çubuk, bu yer değiştirmenin kendi doğrultusundaki izdüşümü kadar, yani $r$ katı kadar kısalır.
  pinnedFit: Kiriş düz kalır ve $A$ etrafında küçük bir açıyla döner; her nokta, $A$ noktasına uzaklığıyla orantılı olarak düşey yer değiştirir.
  verticalFit: Her çubuğun boyu, ucunun yer değiştirmesi kadar değişir; iki boy değişiminin oranı $r$ olur.
  inclinedFit: Düşey çubuğun boyu ucunun yer değiştirmesi kadar, eğik çubuğun boyu ise ucundaki yer değiştirmenin kendi doğrultusundaki izdüşümü kadar değişir. İki boy değişiminin oranı $r$ olur.
  hungFit: Kiriş düz kaldığından, orta çubuğun boy değişimi kenar çubuklarınkinin ortalamasıdır.
  flexibility: Hooke yasasına göre $N$ kuvveti bir çubuğu $N * f$ kadar uzatır; burada $f$ çubuğun fleksibilitesidir.
  solve: Uygunluk denklemi kuvvetler cinsinden yazılır. Denge denklemleriyle öteki bilinmeyenler yok edilerek önce {{unknown}}, sonra kalan kuvvetler bulunur. Negatif kuvvet basınçtır.
  wallsMove: $B$ noktasının yer değiştirmesi (sağa doğru pozitif) $1$ numaralı çubuğun boy değişimine eşittir. $2$ numaralı çubuğun boy değişimi aynı büyüklükte ve ters işaretlidir.
  jointMove: Düğüm, düşey çubuğun uzaması kadar aşağı iner. Uygunluk gereği bu, eğik bir çubuğun boy değişiminden de bulunur.
  pinnedMove: Kiriş ucunun yer değiştirmesi, bir çubuğun boy değişiminden benzer üçgenlerle bulunur.
  hungMove: Kirişin bir noktası, üstündeki çubuğun uzaması kadar aşağı iner.
  check: Boy değişimleri kontrol edilir. Uygunluk denkleminin iki yanı eşit olmalıdır.
  jointSymmetry: Simetri gereği eğik çubukların kuvvetleri eşittir.

mistakes:
  barStiffnessIgnored: yükü, bütün çubukların rijitliği eşitmiş gibi paylaştırmış
  barSharesInverted: çubukların rijitliklerini birbiriyle karıştırmış ya da rijitlik yerine fleksibiliteyi kullanmış
  barOneModulus: bütün çubuklar için ilk çubuğun elastisite modülünü kullanmış
  barCompressionAsTension: basınç çubuğunun kuvvetini çekme olarak yazmış
  barElongationsEqual: boy değişimlerini şekil değiştirmiş sistemden bulmak yerine eşit almış
  barRatioInverted: çubukların boy değişimlerinin oranını ters almış
  barHeightForLength: eğik çubuğun boyu yerine yüksekliğini kullanmış
  barPairCountedOnce: düğümün dengesinde iki eğik çubuktan yalnız birini hesaba katmış
  barForceNotResolved: eğik çubuktaki kuvvetin momentini, kuvvet düşeymiş gibi almış
  barDisplacementNotProjected: eğik çubuğun ucundaki düşey yer değiştirmeyi boy değişimi olarak almış
  barOuterRodsEqual: yük ortada olmadığı hâlde kenar çubukların kuvvetlerini eşit almış
  barOtherArea: bir çubuğun kuvvetini başka bir çubuğun alanına bölmüş

figure:
  barsSystem: Bir çubuk sistemi. Konumlar (yatay; düşey) olarak verilmiştir.
  barsFreeBody: Çubuk sisteminden kesilmiş bir serbest cisim. Konumlar (yatay; düşey) olarak verilmiştir.
  barsNode: "{{name}} noktası ({{x}}; {{y}}) konumundadır."
  barsRigid: Rijit bir cisim {{nodes}} noktalarını birleştirir.
  barsBar: "{{name}} çubuğu {{from}} ile {{to}} arasındadır."
  barsHeated: Sıcaklığı {{change}} kadar değişir.
  barsPin: Bir mesnet {{node}} noktasını iki doğrultuda da tutar.
  barsRoller: Bir mesnet {{node}} noktasını yalnız düşey doğrultuda tutar.
  barsSlider: Bir mesnet {{node}} noktasını yalnız yatay doğrultuda tutar.
  barsLeaning: yatayla {{slope}} açı yaparak {{vertical}} ve {{horizontal}}
  barsDisplaced: Çubuk sistemi ve kesikli çizgiyle, çok abartılarak çizilmiş şekil değiştirmiş hâli.
  barsMoves: "{{node}} noktası {{by}} kadar yer değiştirir."
