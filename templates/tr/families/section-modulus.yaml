title: Mukavemet momenti
statement:
  findModulus: Bu eksene göre atalet momentini ve elastik mukavemet momentini bulunuz.
  findModuli: Ağırlık merkezinin yüksekliğini, bu eksene göre atalet momentini ve üst ve alt lifler için elastik mukavemet momentlerini bulunuz.
  findMoment: Sonra, emniyet gerilmesi çekmede ve basınçta {{sigmaallow}} olduğuna göre kesitin taşıyabileceği en büyük eğilme momentinin şiddetini hesaplayınız.
  equalAreas: Aynı malzemeden yapılmış üç kirişin kesitleri şekilde verilmiştir; kesitlerin alanları eşittir. Levhalardan oluşan bir kesitte bütün levhaların kalınlığı, kesitin altında yazan $t$ değeridir. Her kiriş, yatay simetri ekseni $x$ etrafında eğilmektedir.
  findInertias: Her kesitin bu eksene göre atalet momentini bulunuz.
  findEachModulus: Her kesitin bu eksene göre elastik mukavemet momentini bulunuz.
  stiffest: Hangi kesit en rijittir, yani aynı açıklık ve yükte en az sehimi verir?
  strongest: Aynı emniyet gerilmesinde hangi kesit en büyük eğilme momentini taşır?
  section: Kesit
steps:
  moduli: Mukavemet momenti, atalet momentinin en dış lif uzaklığına bölümüdür.
  allowed: Moment, en büyük gerilme {{sigmaallow}} değerine ulaşıncaya kadar artırılabilir.
  smallerGoverns: Bu değere önce tarafsız eksene daha uzak olan lif ulaşır; bu yüzden küçük olan mukavemet momenti belirleyicidir.
  atLimit: Şekilde, bu büyüklükteki pozitif bir momentin oluşturduğu gerilmeler görülmektedir.
  numbered: <b>Kesit {{n}}</b> için dış ölçüler {{b}} ve {{h}} değerindedir.
  ofRectangle: Kesit dolu bir dikdörtgendir; eksene dik olan kenarın küpü alınır.
  ofBox: Bu bir kutu kesittir. Her doğrultuda iki et kalınlığı kadar küçük olan boşluk, dış dikdörtgenden çıkarılır.
  ofI: Bu bir I kesittir. Gövdenin iki yanındaki boşluklar dış dikdörtgenden çıkarılır.
  ofH: İki düşey levha ile aralarındaki yatay levha toplanır.
  ofCross: Düşey levha ile iki kol toplanır.
  eachModulus: Her atalet momenti, en dış lifin uzaklığına, yani o kesitin yüksekliğinin yarısına bölünür.
  stiffest: Sehim $E * I$ ile ters orantılıdır; bu yüzden atalet momenti en büyük olan kesit en rijittir. Alanlar eşittir; belirleyici olan, malzemenin eksenden ne kadar uzakta bulunduğudur.
  strongest: Güvenle taşınabilecek moment $sigmaallow * W$ kadardır. Malzeme miktarı aynı olsa da en büyük momenti, mukavemet momenti en büyük olan kesit taşır.
  centred: Ağırlık merkezi eksen üzerinde kalan parçalar için taşıma terimi gerekmez.
parts:
  Wtop: Üst lif için mukavemet momenti
  Wbottom: Alt lif için mukavemet momenti
  Mallow: Güvenle taşınabilecek eğilme momenti
  I: Kesit {{point}} için atalet momenti
  W: Kesit {{point}} için mukavemet momenti
  modulus: Mukavemet momenti
figure:
  numberedSection: Kesit {{n}}.
mistakes:
  largerModulusGoverns: küçük olan belirleyici olduğu hâlde büyük mukavemet momentini kullanmış
  oneWallDeducted: boşluğun ölçülerini iki yerine tek et kalınlığı çıkararak bulmuş
  lessStiffSection: rijitliğe atalet momenti yerine biçime ya da yüksekliğe bakarak karar vermiş
  weakerSection: dayanıma mukavemet momenti yerine biçime ya da yüksekliğe bakarak karar vermiş
  stiffestAsStrongest: dayanım mukavemet momentine bağlı olduğu hâlde atalet momentlerini karşılaştırmış
