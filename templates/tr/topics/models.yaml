model:
  givens: "Verilenler: {{unsaid_}}."
  step: "{{quantity}} hesaplanır."
  slip: öğretim elemanının öngördüğü bir hatayı yapmış
  quantity: Büyüklük
  value: Değer
  otherShape: Alanı, ağırlık merkezi ve kendi atalet momentleri tablolardan ya da integralle bulunur.
  ownProduct: Bu, parçanın kendi merkezî eksenlerine göre çarpım atalet momentidir. Parça bu eksenlerden birine göre simetrikse sıfırdır.
  firstMoments: Statik moment, alan ile ağırlık merkezinin eksene uzaklığının çarpımıdır.
  product: Her parçanın alanı, ağırlık merkezinin iki koordinatıyla çarpılır ve kendi çarpım atalet momentine eklenir.
  toCentroid: Taşıma terimi çıkarılarak alanın tamamı için merkezî eksenlere geçilir.
  polar: Polar atalet momenti, noktadan geçen birbirine dik iki eksene göre atalet momentlerinin toplamıdır.
  radii: Atalet yarıçapı $I = A * k^2$ bağıntısından bulunur.
  moduli: Mukavemet momenti, merkezî atalet momentinin en dış life olan uzaklığa bölümüdür.
  normalStress: Normal kuvvetten doğan gerilme düzgün yayılır; momentten doğan gerilme ise merkezî eksene olan uzaklıkla artar. Pozitif moment üstte basınç oluşturur.
  shearStress: Bir düzeydeki kayma gerilmesi için oradaki genişlik ile o düzeyin üstündeki alanın tarafsız eksene göre statik momenti gerekir.
  circle: Mohr çemberinin merkezi ve yarıçapı bulunur.
  principal: Asal değerler, çemberin yatay ekseni kestiği noktalardadır.
  angle: Asal doğrultunun açısı, çember üzerindeki açının yarısıdır.
  turn: Dönüşüm bağıntıları uygulanır; bu bağıntılarda eksenlerin dönme açısının iki katı kullanılır.
  resultants: Her yayılı yükün yerine bileşkesi konur; trapez yayılı yük iki üçgene ayrılır. Konumlar sol uçtan ölçülür.
  solved: Bu değerler, bütün sistemin denge denklemlerinden ve gerekiyorsa uygunluk denklemlerinden bulunur.
  diagrams: Diyagramlar çözümün tamamını gösterir.
  title:
    section: Kesit özellikleri
    inertia: Asal atalet momentleri
    stress: Düzlem gerilme
    beam: Kiriş çözümü
    bars: Çubuk sistemi çözümü
    frame: Düzlem çerçeve çözümü
  signs:
    section: $x'$ ve $y'$ eksenleri ağırlık merkezinden geçer. Açılar $x$ ekseninden saat yönünün tersine ölçülür; çekme pozitiftir.
    inertia: Çarpım atalet momenti {{tex "\int xy\,dA"}} olarak tanımlanır; açılar $x$ ekseninden saat yönünün tersine ölçülür.
    stress: Çekme pozitiftir; $txy$ sağ yüzde yukarı doğru ise pozitiftir. Açılar $x$ ekseninden saat yönünün tersine ölçülür.
    beam: Alt lifleri uzatan moment pozitiftir; kesitin solundaki kuvvetlerin bileşkesi yukarı doğruysa kesme kuvveti pozitiftir. Sehim aşağı doğru, dönme saat yönünde pozitiftir. Sıçrama olan noktalarda hemen sağdaki, kirişin sağ ucunda ise hemen soldaki değer alınır.
    bars: Çekme ve uzama pozitiftir. Yer değiştirmeler sağa ve aşağı doğru pozitiftir.
    frame: Çekme pozitiftir. Çubuğun kesikli çizgiyle gösterilen tarafını uzatan moment pozitiftir; kesme kuvveti, moment diyagramının çubuk boyunca eğimidir.

results:
  Sx: $x$ eksenine göre statik moment
  Sy: $y$ eksenine göre statik moment
  Ixy: $x$ ve $y$ eksenlerine göre çarpım atalet momenti
  kxc: $x'$ eksenine göre atalet yarıçapı
  kyc: $y'$ eksenine göre atalet yarıçapı
  Wtop: Üst lif için mukavemet momenti
  Wbottom: Alt lif için mukavemet momenti
  Iu: Döndürülmüş $u$ eksenine göre atalet momenti
  Iv: Döndürülmüş $v$ eksenine göre atalet momenti
  Iuv: $u$ ve $v$ eksenlerine göre çarpım atalet momenti
  sigmatop: Üst lifteki normal gerilme
  sigmabottom: Alt lifteki normal gerilme
  taumax: En büyük kayma gerilmesi
  s1: Büyük asal gerilme
  s2: Küçük asal gerilme
  tmax: Düzlem içi en büyük kayma gerilmesi
  theta1: $s1$ doğrultusunun açısı
  su: Döndürülmüş $u$ ekseni doğrultusundaki normal gerilme
  sv: Döndürülmüş $v$ ekseni doğrultusundaki normal gerilme
  tuv: Döndürülmüş yüzlerdeki kayma gerilmesi
  Mmax: En büyük eğilme momenti
  Mmin: En küçük eğilme momenti
  xMmax: En büyük momentin yeri
  xMmin: En küçük momentin yeri
  Vmax: En büyük kesme kuvveti
  Vmin: En küçük kesme kuvveti
  ymax: En büyük sehim
  xymax: En büyük sehimin yeri
  R_: Düşey mesnet tepkisi
  H_: Yatay mesnet tepkisi
  MR_: Tepki momenti
  M_: Eğilme momenti
  V_: Kesme kuvveti
  N_: Normal kuvvet
  Nfrom_: Çubuğun ilk ucundaki normal kuvvet
  Nto_: Çubuğun ikinci ucundaki normal kuvvet
  y_: Sehim
  theta_: Dönme
  b_: Kesit genişliği
  S_: Bu düzeyin üstündeki alanın statik momenti
  sigma_: Normal gerilme
  tau_: Kayma gerilmesi
  epsilon_: Birim şekil değiştirme
  epsilont_: Enine birim şekil değiştirme
  DeltaL_: Boy değişimi
  DeltaV_: Hacim değişimi
  u_: Yatay yer değiştirme
  v_: Düşey yer değiştirme

mistakes:
  modelAngleNotDoubled: dönüşüm bağıntılarında açının iki katı yerine kendisini kullanmış
