freeBody:
  whole: Tepkiler pozitif yönlerinde gösterilerek serbest cisim diyagramı çizilir ve denge denklemleri yazılır. Negatif çıkan tepki ters yöndedir.
  wholeAgain: Yeniden bütün sistemin dengesi yazılır.
  beyondHinge: Mafsal moment aktarmaz; bu yüzden önce {{point}} noktasının sağındaki parça ele alınır.
  besideHinge: "{{point}} mafsalı moment aktarmaz; bir yanındaki parça için bu noktaya göre moment alınır."
  check: Sonuç, kullanılmamış bir denklemle kontrol edilir.
  checkLeft: Sonuç, mafsalın solundaki parçayla kontrol edilir.
  lastChecks: Son denklem kontrol içindir.
  components: Eğik kuvvet bileşenlerine ayrılır.
  uniform: Düzgün yayılı yükün yerine bileşkesi konur; bileşke yükün ortasında, sol uçtan $x1$ uzaklıkta etkir.
  triangle: Üçgen yayılı yükün bileşkesi, şiddetin büyük olduğu uçtan yük boyunun üçte biri kadar içeride, kirişin sol ucundan $x1$ uzaklıkta etkir.
  trapezoid: Trapez yayılı yük bir dikdörtgen ile bir üçgene ayrılır. Bileşkeleri ağırlık merkezlerinde, sol uçtan $x1$ ve $x2$ uzaklıkta etkir.
  onMembers: Çubuktaki düzgün yayılı yükün yerine, çubuğun ortasında etkiyen bileşkesi konur.
  lengthsAndResultants: Varsa eğik çubukların boyları ve düzgün yayılı yüklerin bileşkeleri bulunur; bileşke çubuğun ortasında etkir.
  cut:
    left: Kiriş {{point}} noktasında kesilir ve sol parça alınır; kesme kuvveti ile eğilme momenti pozitif yönlerinde gösterilir.
    right: Kiriş {{point}} noktasında kesilir ve sağ parça alınır; kesme kuvveti ile eğilme momenti pozitif yönlerinde gösterilir.
  cutMember: "{{point}} ile {{other}} arasındaki çubuk {{point}} noktasının hemen yanında kesilir; iç kuvvetler pozitif yönlerinde gösterilir."
  cutAgain: Aynı işlem {{point}} noktasının yanında, {{other}} noktasına giden çubukta yapılır.
  coupled: Hiçbir denklem tek başına bir bilinmeyeni vermediğinden bu denklemler birlikte çözülür.
  joint: "<b>{{point}} düğümü</b>; çubuk kuvvetleri çekme alınmıştır."
  rigidBody: "{{point}} noktasını içeren rijit cisme bağlı çubuklar kesilir; kuvvetler çekme alınır."
  barLengths: Eğik çubukların boyları bulunur.
  hooke: Çubuktaki gerilme, kuvvetin alana oranıdır; birim şekil değiştirme Hooke yasasından bulunur.
  extreme: Kiriş, diyagramda {{quantity}} değerinin görüldüğü yerde kesilir ve sol parça alınır.
  readPlace: Diyagramda {{quantity}} bir yükün altında, bir mesnette ya da bir uçta görülür.
  zeroShear: "{{quantity}}, kesme kuvvetinin sıfır olduğu yerdedir."
  peakOfMember: "{{quantity}}, çubukta kesme kuvvetinin sıfır olduğu yerdedir. Uç momentine, kesme kuvveti diyagramının oraya kadarki alanı eklenir."
  readValue: Diyagramda {{quantity}} bir çubuğun ucunda görülür.
