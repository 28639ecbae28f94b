quiz:
  curveLineEnds:
    ask: Eğri, yumuşak çeliğin çekme deneyine aittir. $1$ noktasında ne olur?
    right: Hooke yasası geçerliliğini yitirir
    believesEarlyNecking: Numune boyun vermeye başlar
    believesLinearToPeak: Numune taşıyabileceği en büyük yüke ulaşır
    believesBendIsCrack: Numune çatlamaya başlar
    why: $1$ noktası, doğrunun bittiği orantı sınırıdır; buraya kadar $sigma = E * epsilon$ geçerlidir. En büyük yük ile boyun verme çok sonra $4$ noktasında, kopma ise $5$ noktasında görülür.
  curvePlateau:
    ask: Eğri, yumuşak çeliğin çekme deneyine aittir. $2$ ile $3$ noktaları arasında numuneye ne olur?
    right: Akar ve kalıcı olarak uzar
    believesAllStrainRecovers: Elastik olarak uzar; yük kalkınca eski boyuna döner
    believesEarlyNecking: Bir kesitinde boyun verir
    believesHardeningIsLevel: Uzadıkça pekleşir
    why: Yatay bölümde gerilme artmadan birim şekil değiştirme artar. Buna akma denir; oluşan uzama kalıcıdır. Pekleşme $3$ ile $4$ arasındaki yükseliş, boyun verme ise ondan sonraki düşüştür.
  curvePeak:
    ask: Eğri, yumuşak çeliğin çekme deneyine aittir. $4$ noktasındaki gerilmeye ne denir?
    right: Çekme dayanımı
    believesYieldAtPeak: Akma gerilmesi
    believesFractureAtPeak: Numunenin koptuğu andaki gerilme
    believesLinearToPeak: Orantı sınırı
    why: En yüksek nokta çekme dayanımını, yani en büyük yükün ilk kesit alanına oranını verir. Orantı sınırı $1$ noktasında, akma $2$ ile $3$ arasındadır; numune $5$ noktasında kopar.
  curveFall:
    ask: Eğri, yumuşak çeliğin çekme deneyine aittir; gerilme, yükün ilk kesit alanına oranıdır. Eğri $4$ noktasından $5$ noktasına neden düşer?
    right: Numune bir kesitinde daralır
    believesAnySlopeIsModulus: Elastisite modülü negatif olur
    believesFallIsUnloading: Numune elastik olarak geri döner ve kısalır
    believesCurveIsTrueStress: Çelik yumuşar ve gerçek gerilme azalır
    why: $4$ noktasından sonra numune boyun verir; kesit küçüldüğünden uzamanın sürmesi için daha az yük gerekir. Bu yük ilk alana bölündüğünden eğri düşer; daralan kesitteki gerçek gerilme ise artmayı sürdürür.
  curveModulus:
    ask: Gerilme–birim şekil değiştirme eğrisinin hangi özelliği elastisite modülünü verir?
    right: İlk bölümünün eğimi
    believesStiffnessIsStrength: En yüksek noktasının ordinatı
    believesStiffnessIsToughness: Altında kalan toplam alan
    believesStiffnessIsDuctility: Sonundaki birim şekil değiştirme
    why: Doğrusal bölümde $E = sigma / epsilon$ olur; bu, doğrunun eğimidir ve rijitliği ölçer. En yüksek nokta dayanımı, son birim şekil değiştirme sünekliği, alan ise tokluğu gösterir.
  scaledBar:
    ask: Daire kesitli elastik bir çubuğun yerine, aynı malzemeden, boyu ve çapı iki katı olan bir çubuk konuyor. Aynı eksenel kuvvet altında uzama nasıl değişir?
    right: Yarıya iner
    believesAreaFollowsDiameter: Aynı kalır
    believesSectionIrrelevant: İki katına çıkar
    believesLengthIrrelevant: Dörtte birine iner
    why: Uzama $N * L / (E * A)$ kadardır. Boy iki katına çıkınca uzama da iki katına çıkar; çap iki katına çıkınca alan dört kat olur, uzama dörtte birine iner. Sonuçta uzama yarıya iner.
  lateralStrain:
    ask: Yan yüzleri serbest olan elastik bir çelik çubuk $x$ doğrultusunda çekiliyor. Poisson oranı $nu$ değerindedir; uzama pozitif alınır. Enine birim şekil değiştirme nedir?
    why: Çekilen çubuk, enine gerilme olmadığı hâlde incelir. Poisson oranı, enine birim şekil değiştirmenin boyuna olana oranının mutlak değeridir; ikisinin işareti terstir.
  heatedBar:
    ask: Sabit kesitli bir çelik çubuk, iki rijit duvar arasına gerilmesiz bağlanıp düzgün olarak ısıtılıyor; düz ve elastik kalıyor. Çubukta nasıl bir eksenel gerilme doğar?
    right: Boydan bağımsız basınç gerilmesi
    believesHeatingPulls: Boydan bağımsız çekme gerilmesi
    believesStressNeedsMovement: Boyu değişmediği için gerilme doğmaz
    believesStressFollowsExpansion: Boy arttıkça büyüyen basınç gerilmesi
    why: Çubuk serbest olsaydı $alpha * L * DeltaT$ kadar uzardı. Duvarlar onu aynı miktarda geri iter ve $alpha * DeltaT$ oranında sıkıştırır. Gerilmenin büyüklüğü $E * alpha * DeltaT$ olur; bu bağıntıda boy yer almaz.
  greatestShear:
    ask: Bir çubuk yalnız eksenel çekme taşıyor. Kayma gerilmesi mutlak değerce hangi düzlemlerde en büyüktür?
    right: Eksenle {{tex "45^\circ"}} açı yapan düzlemlerde
    believesShearPeaksWithNormal: Eksene dik düzlemlerde
    believesShearAlongLoad: Eksene paralel düzlemlerde
    believesAxialLoadNoShear: Hiçbirinde; çubukta kayma gerilmesi doğmaz
    why: Dik kesitle $theta$ açısı yapan düzlemde kayma gerilmesinin büyüklüğü $sigma / 2 * sin(2 * theta)$ olur. Eksene dik ve paralel düzlemlerde sıfırdır; ikisinin tam ortasında eksenel gerilmenin yarısına ulaşır.
  principalPlanes:
    ask: Bir nokta düzlem gerilme hâlindedir. Asal düzlemlerdeki kayma gerilmesi için hangisi her zaman doğrudur?
    right: Sıfırdır
    believesShearPeaksWithNormal: En büyük değerindedir
    believesShearIsMean: Ortalama normal gerilmeye eşittir
    believesStressIgnoresPlane: Öteki bütün düzlemlerdekiyle aynıdır
    why: Asal gerilmeler, Mohr çemberinin normal gerilme eksenini kestiği noktalardadır; bu yüzden asal düzlemlerde kayma gerilmesi yoktur. Düzlem içindeki en büyük kayma gerilmesi, bunlarla 45° açı yapan düzlemlerde etkir.

figure:
  quizTensileCurve: Üzerinde beş nokta numaralanmış bir gerilme–birim şekil değiştirme eğrisi. Eğri birinci noktaya kadar doğrusal yükselir, ikinciye doğru kıvrılır, üçüncüye kadar yatay gider, dördüncüde tepeye ulaşır ve düşerek beşincide biter.

mistakes:
  believesEarlyNecking: eğri doğrusallıktan sapar sapmaz numunenin boyun verdiğini sanmış
  believesLinearToPeak: çeliğin en büyük yüke kadar doğrusal davrandığını sanmış
  believesBendIsCrack: eğrideki kıvrılmayı numunedeki bir çatlak sanmış
  believesAllStrainRecovers: kopmadan önceki her şekil değiştirmenin elastik olduğunu sanmış
  believesHardeningIsLevel: malzemenin gerilme sabitken pekleştiğini sanmış
  believesYieldAtPeak: çeliğin ancak en büyük yükte aktığını sanmış
  believesFractureAtPeak: sünek bir numunenin en büyük yükte koptuğunu sanmış
  believesAnySlopeIsModulus: eğrinin her noktasındaki eğimi elastisite modülü sanmış
  believesFallIsUnloading: gerilmenin azalmasını birim şekil değiştirmenin azalması sanmış
  believesCurveIsTrueStress: çizilen gerilmeyi malzemedeki gerçek gerilme sanmış
  believesStiffnessIsStrength: rijitlik ile dayanımı karıştırmış
  believesStiffnessIsToughness: rijitlik ile malzemenin yuttuğu enerjiyi karıştırmış
  believesStiffnessIsDuctility: elastiklik ile malzemenin ne kadar uzayabildiğini karıştırmış
  believesAreaFollowsDiameter: kesit alanının çapla orantılı olduğunu sanmış
  believesSectionIrrelevant: uzamanın kesite bağlı olmadığını sanmış
  believesLengthIrrelevant: uzama ile birim şekil değiştirmeyi karıştırmış
  believesTensionWidens: çekilen çubuğun her doğrultuda büyüdüğünü sanmış
  believesLateralStrainLarger: enine birim şekil değiştirmenin boyuna olandan büyük olduğunu sanmış
  believesStrainNeedsStress: gerilme olmayan doğrultuda şekil değiştirme de olmadığını sanmış
  believesHeatingPulls: uzama eğilimindeki çubukta çekme oluştuğunu sanmış
  believesStressNeedsMovement: boy değişmeden gerilme doğmayacağını sanmış
  believesStressFollowsExpansion: ısıl gerilmenin serbest uzamayla orantılı olduğunu sanmış
  believesShearPeaksWithNormal: kayma gerilmesinin normal gerilmeyle aynı düzlemde en büyük olduğunu sanmış
  believesShearAlongLoad: malzemenin yüke paralel düzlemlerde kaydığını sanmış
  believesAxialLoadNoShear: eksenel kuvvetin yalnız normal gerilme doğurduğunu sanmış
  believesShearIsMean: Mohr çemberinin merkezini kayma gerilmesi olarak okumuş
  believesStressIgnoresPlane: bir noktadaki gerilmenin düzleme bağlı olmadığını sanmış
