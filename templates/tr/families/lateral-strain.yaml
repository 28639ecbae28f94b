title: Şekil değiştirmeler ve malzeme özellikleri
statement:
  round: Şekildeki çubuk dolu daire kesitlidir.
  rectangular: Şekildeki çubuk dolu dikdörtgen kesitlidir.
  steel: Çubuk çeliktir; elastisite modülü {{E}}, Poisson oranı {{nu}} değerindedir.
  aluminium: Çubuk alüminyumdur; elastisite modülü {{E}}, Poisson oranı {{nu}} değerindedir.
  copper: Çubuk bakırdır; elastisite modülü {{E}}, Poisson oranı {{nu}} değerindedir.
  pulled: Çubuk {{P}} eksenel kuvvetiyle çekilmekte ve elastik kalmaktadır.
  pushed: Çubuk {{P}} eksenel kuvvetiyle sıkıştırılmakta ve elastik kalmaktadır.
  findDiameter: Gerilmeyi, boyuna ve enine birim şekil değiştirmeleri, boy ve çap değişimlerini bulunuz.
  findVolume: Gerilmeyi, boyuna ve enine birim şekil değiştirmeleri, kesit kenarlarındaki değişimleri ve hacim değişimini bulunuz.
  findLoad: Bilinmeyen bir eksenel kuvvet altında çubuk elastik kalmakta ve çapı {{Deltad}} kadar değişmektedir. Birim şekil değiştirmeleri, gerilmeyi, normal kuvveti ve boy değişimini bulunuz.
  measured: Dolu daire kesitli metal bir çubuk {{P}} eksenel kuvvetiyle çekilmekte ve elastik kalmaktadır. Boyu {{DeltaL}}, çapı {{Deltad}} kadar değişmektedir. Gerilmeyi, birim şekil değiştirmeleri, metalin elastisite modülünü ve Poisson oranını bulunuz.
  tensileTest: Daire kesitli çelik bir numuneye çekme deneyi uygulanmıştır. Numune {{P_y}} yükünde akmış, en çok {{P_u}} taşımış ve {{P_f}} yükünde kopmuştur. Şekilde üstte deneyden önceki ölçü boyu ve çap, altta kopan parçalar birleştirildikten sonraki ölçü boyu ve boyun bölgesinin çapı verilmiştir. İlk kesit alanını ve istenen özellikleri bulunuz.
parts:
  sigma_AB: Normal gerilme
  epsilon_AB: Boyuna birim şekil değiştirme
  epsilont_AB: Enine birim şekil değiştirme
  DeltaL_AB: Boy değişimi
  DeltaV_AB: Hacim değişimi
  N_AB: Normal kuvvet
  Deltad: Çap değişimi
  Deltab: $b$ kenarındaki değişim
  Deltah: $h$ kenarındaki değişim
  E: Elastisite modülü
  nu: Poisson oranı
  A_0: İlk kesit alanı
  sigma_y: Akma gerilmesi
  sigma_u: Çekme dayanımı
  delta: Yüzde kopma uzaması
  psi: Yüzde kesit daralması
  sigma_f: Kopma anında boyun bölgesindeki gerçek gerilme
steps:
  tension: Gerilme, normal kuvvetin kesit alanına bölümüdür. Çubuk çekildiği için gerilme pozitiftir.
  compression: Gerilme, normal kuvvetin kesit alanına bölümüdür. Çubuk sıkıştırıldığı için gerilme negatiftir.
  hooke: Çubuk elastik kaldığından, ekseni boyunca birim şekil değiştirme Hooke yasasından bulunur.
  length: Boy değişimi, boyuna birim şekil değiştirme ile çubuk boyunun çarpımıdır.
  poisson: Enine birim şekil değiştirme, boyuna olanın Poisson oranıyla çarpımının ters işaretlisidir.
  widths: Enine birim şekil değiştirme eksene dik her doğrultuda aynıdır; bu yüzden kesitin her boyutu kendi büyüklüğüyle orantılı değişir.
  volume: Küçük şekil değiştirmelerde birim hacim değişimi $e$, biri boyuna, ikisi enine olan üç dik doğrultudaki birim şekil değiştirmelerin toplamıdır. Bu değer ilk hacimle çarpılır.
  strains: Her birim şekil değiştirme, ölçülen değişimin aynı doğrultudaki ilk boyuta bölümüdür.
  modulus: Hooke yasasına göre elastisite modülü, gerilmenin boyuna birim şekil değiştirmeye bölümüdür.
  ratio: Poisson oranı, enine birim şekil değiştirmenin boyuna olana oranıdır; pozitif çıkması için işareti değiştirilir.
  across: Enine birim şekil değiştirme, çap değişiminin çapa bölümüdür.
  along: Enine birim şekil değiştirme, boyuna olanın $-nu$ katıdır.
  stressFromStrain: Gerilme, Hooke yasasıyla boyuna birim şekil değiştirmeden bulunur.
  force: Normal kuvvet, gerilme ile kesit alanının çarpımıdır ve gerilmeyle aynı işaretlidir.
  strengths: Akma gerilmesi de çekme dayanımı da ilk alana göre hesaplanır. Çekme dayanımı kopma yükünden değil, en büyük yükten bulunur.
  trueStress: Gerçek gerilme, yükü o anda taşıyan alana göre hesaplanır. Yük düşmüş olduğu hâlde kopma anında çekme dayanımından büyüktür.
  curve: Sonuçlar, gerilmeleri ilk alana göre hesaplanan gerilme–birim şekil değiştirme eğrisinde işaretlenir.
  ductility: Ölçü boyundaki kalıcı artış ile boyun bölgesindeki alan kaybı, ilk değerlerine oranlanır.
mistakes:
  lateralSameSign: enine ve boyuna birim şekil değiştirmeleri aynı işaretli almış
  lateralRatioInverted: Poisson oranını ters, yani boyuna bölü enine olarak almış
  lateralAxialStrain: Poisson oranını unutup enine ve boyuna birim şekil değiştirmeleri eşit büyüklükte almış
  lateralOverLength: enine birim şekil değiştirmede genişlik ya da çap yerine çubuğun boyunu kullanmış
  lateralOneDirection: hacim değişiminde iki enine doğrultudan yalnız birini hesaba katmış
  lateralVolumeFromLength: hacim değişimini yalnız boy değişiminden bulmuş
  lateralChangesForStrains: Poisson oranı için birim şekil değiştirmeler yerine boyut değişimlerini oranlamış
  tensileNeckArea: dayanımı ilk alan yerine boyun bölgesinin alanına göre hesaplamış
  tensileBreakingLoad: en büyük yük yerine kopma yükünü kullanmış
  tensileFinalLength: ilk ölçü boyu yerine son ölçü boyuna bölmüş
  tensileDiameterRatio: alandaki azalma yerine çaptaki azalmayı bulmuş
  tensileOverNeck: alandaki azalmayı ilk alan yerine boyun bölgesinin alanına bölmüş
  tensileOriginalArea: gerçek gerilmeyi boyun bölgesinin alanı yerine ilk alana göre hesaplamış
figure:
  lateralPulled: İki ucundan P kuvvetiyle ekseni boyunca çekilen, {{length}} uzunluğunda bir AB çubuğu.
  lateralPushed: İki ucundan P kuvvetiyle ekseni boyunca sıkıştırılan, {{length}} uzunluğunda bir AB çubuğu.
  lateralRound: Kesiti, çapı {{d}} olan bir dairedir.
  lateralRectangular: Kesiti, kenarları b = {{b}} ve h = {{h}} olan bir dikdörtgendir.
  lateralThinner: Yük altında daha uzun ve daha incedir.
  lateralThicker: Yük altında daha kısa ve daha kalındır.
  tensileBefore: Uçları daha kalın, daire kesitli bir numune. Deneyden önce çapı {{d}}, ölçü boyu {{L}}.
  tensileAfter: Koptuktan sonra boyun bölgesinin çapı {{d}}, ölçü boyu {{L}}.
  tensileCurve: Gerilme–birim şekil değiştirme eğrisi. {{yielding}} değerine kadar doğrusal yükselir, yatay gider, {{ultimate}} değerine çıkar ve kopmaya kadar düşer; kalıcı birim şekil değiştirme {{elongation}} olur.
