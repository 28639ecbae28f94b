quiz:
  rollerReactions:
    ask: Sağ uçtaki kayıcı mesnet kirişe hangi tepkileri uygulayabilir?
    right: Yalnız düşey bir kuvvet
    believesRollerHolds: Düşey bir kuvvet ve yatay bir kuvvet
    believesReactionFollowsLoad: Yalnız yüke paralel bir kuvvet
    believesSupportStopsTurning: Düşey bir kuvvet ve bir moment
    why: Bir mesnet, engellediği her hareket için bir tepki verir. Kayıcı mesnet kirişin dönmesine ve yatay zeminde kaymasına izin verir; yükün doğrultusu ne olursa olsun tek tepkisi düşeydir.
  pinReactions:
    ask: Sol uçtaki sabit mesnet kirişe hangi tepkileri uygulayabilir?
    right: Düşey bir kuvvet ve yatay bir kuvvet
    believesReactionsVertical: Yalnız düşey bir kuvvet
    believesReactionFollowsLoad: Yalnız yüke paralel bir kuvvet
    believesSupportStopsTurning: Düşey bir kuvvet, yatay bir kuvvet ve bir moment
    why: Sabit mesnet iki doğrultudaki ötelenmeyi engeller, dönmeye izin verir; iki kuvvet bileşeni vardır, momenti yoktur. Burada yükün yatay bileşeninin tamamını, düşey bileşeninin ise bir bölümünü taşır; bu yüzden tepkisi yüke paralel değildir.
  fixedReactions:
    ask: Ankastre mesnet bu konsol kirişe hangi tepkileri uygular?
    right: Düşey kuvvet, yatay kuvvet ve moment
    believesFixedEndTurns: Düşey ve yatay kuvvet; moment yoktur
    believesReactionsVertical: Düşey kuvvet ve moment; yatay kuvvet yoktur
    believesMomentReplacesForces: Yalnız moment; kuvvet yoktur
    why: Ankastre mesnet yatay ve düşey ötelenmeyi de dönmeyi de engeller. Tek mesnet olduğundan yükün iki bileşenini ve duvara göre momentini dengelemek zorundadır.
  innerHinge:
    ask: Kirişe hangi kuvvetler etkirse etkisin, ara mafsalda hangi büyüklük sıfırdır?
    right: Eğilme momenti
    believesHingePassesNoShear: Kesme kuvveti
    believesHingeSlides: Normal kuvvet
    believesHingeIsSupport: Düşey yer değiştirme
    why: Mafsal iki parçanın birbirine göre serbestçe dönmesine izin verir; bu yüzden eğilme momenti aktarmaz. Parçaları bir arada tuttuğundan kesme kuvvetini ve normal kuvveti aktarır, kirişle birlikte de yer değiştirir.
  proppedCantilever:
    ask: Kirişin bir ucu ankastredir, öteki ucu kayıcı mesnede oturur. Bu kiriş nasıl sınıflandırılır?
    right: Birinci dereceden hiperstatik
    believesTwoSupportsDeterminate: İzostatik
    believesRollerHolds: İkinci dereceden hiperstatik
    believesRollerUnstable: Kayıcı mesnette kayabildiği için oynak
    why: Ankastre uçta üç, kayıcı mesnette bir tepki vardır. Düzlemde üç denge denklemi yazılabildiğinden bir tepki fazladır. Ankastre uç, kirişin hareketini tek başına önler.
  triangularLoad:
    ask: Yükün şiddeti $L$ açıklığı boyunca sıfırdan $q$ değerine kadar artıyor. Bileşkesi nedir ve nerede etkir?
    right: $q * L / 2$; sağ uçtan açıklığın üçte biri kadar uzakta
    believesResultantAtMiddle: $q * L / 2$; iki uçtan da açıklığın yarısı kadar uzakta
    believesResultantNearTip: $q * L / 2$; sol uçtan açıklığın üçte biri kadar uzakta
    believesPeakActsEverywhere: $q * L$; iki uçtan da açıklığın yarısı kadar uzakta
    why: Bileşke, üçgen olan yük diyagramının alanına eşittir ve onun ağırlık merkezinden geçer. Bu nokta, şiddetin büyük olduğu uçtan boyun üçte biri kadar uzaktadır.
  movedCouple:
    ask: Kirişe yük olarak yalnız bir kuvvet çifti etkiyor. Kuvvet çifti sağ mesnede doğru kaydırılırsa tepkilerin büyüklükleri nasıl değişir?
    right: İkisi de aynı kalır ve sıfırdan farklıdır
    believesCoupleActsAsForce: Sağdaki büyür, soldaki küçülür
    believesCoupleHasArm: İkisi de sol uca olan uzaklıkla birlikte büyür
    believesCoupleNeedsNoReaction: Nerede olursa olsun ikisi de sıfırdır
    why: $M$ kuvvet çiftinin momenti her noktaya göre aynıdır; bu yüzden yeri denge denklemlerine girmez. Tepkiler ters yönlü bir kuvvet çifti oluşturur ve $L$ açıklığında her birinin büyüklüğü $M / L$ olur.
  greatestMoment:
    ask: Düzgün yayılı yük açıklığın sol yarısını kaplıyor. Eğilme momenti mutlak değerce nerede en büyüktür?
    right: Kesme kuvvetinin sıfır olduğu yerde
    believesPeakAtMidspan: Açıklığın tam ortasında
    believesMomentFollowsShear: Kesme kuvvetinin en büyük olduğu yerde
    believesResultantReplacesLoad: Yükün bileşkesinin altında
    why: $V$ kesme kuvveti moment diyagramının eğimidir; moment, $V$ değerinin sıfır olduğu yerde en büyük olur. Burada bu nokta sol mesnetten açıklığın sekizde üçü kadar uzaklıkta, bileşke ile orta nokta arasındadır.
  diagramShapes:
    ask: Düzgün yayılı yük altındaki kiriş boyunca kesme kuvveti ve eğilme momenti nasıl değişir?
    right: Kesme doğrusal, moment parabolik
    believesResultantReplacesLoad: Kesme basamaklı, moment doğrusal
    believesMomentFollowsShear: Kesme de moment de doğrusal
    believesShearSumsMoment: Kesme parabolik, moment doğrusal
    why: Kesme kuvveti diyagramının eğimini yük, moment diyagramının eğimini kesme kuvveti belirler. Bu yüzden sabit şiddetli yük $V$ için bir doğru, $M$ için bir parabol verir.
  cantileverTension:
    ask: Konsol kiriş sabit kesitlidir. Eğilmeden doğan çekme gerilmesi nerede en büyüktür?
    right: Ankastre uçta, üst lifte
    believesBottomAlwaysTension: Ankastre uçta, alt lifte
    believesPeakUnderLoad: Yükün etkidiği uçta, üst lifte
    believesNeutralAxisStressed: Ankastre uçta, tarafsız eksende
    why: Eğilme momenti yükün altında sıfırdır ve ankastre uçta mutlak değerce en büyüktür. Kiriş aşağı doğru eğildiğinden üst lifleri uzar; gerilme, tarafsız eksenden uzaklaştıkça artar.

mistakes:
  believesRollerHolds: kayıcı mesnedin kaymayı da engellediğini sanmış
  believesReactionFollowsLoad: tepkinin hep yüke paralel olduğunu sanmış
  believesSupportStopsTurning: her mesnedin kirişin dönmesini engellediğini sanmış
  believesReactionsVertical: mesnet kuvvetinin hep düşey olduğunu sanmış
  believesFixedEndTurns: ankastre mesnedi sabit mesnet gibi düşünmüş
  believesMomentReplacesForces: bir momentin bir kuvveti dengeleyebileceğini sanmış
  believesHingePassesNoShear: mafsalın kirişe dik kuvvet aktarmadığını sanmış
  believesHingeSlides: mafsalın iki parçanın ayrılmasına izin verdiğini sanmış
  believesHingeIsSupport: ara mafsalı mesnet sanmış
  believesTwoSupportsDeterminate: iki mesnetli her kirişin izostatik olduğunu sanmış
  believesRollerUnstable: mesnetlerinden biri kayıcı olan kirişin serbestçe kayabileceğini sanmış
  believesResultantAtMiddle: her yayılı yükün bileşkesinin yükün ortasında etkidiğini sanmış
  believesResultantNearTip: üçgenin ağırlık merkezini yanlış yere koymuş
  believesPeakActsEverywhere: en büyük şiddetin bütün boyda etkidiğini sanmış
  believesCoupleActsAsForce: kuvvet çiftinin, bir kuvvet gibi, yakın mesnedi daha çok yüklediğini sanmış
  believesCoupleHasArm: kuvvet çiftinin moment koluyla çarpıldığını sanmış
  believesCoupleNeedsNoReaction: bileşke kuvveti sıfır olan yükün tepki doğurmadığını sanmış
  believesPeakAtMidspan: eğilme momentinin hep açıklık ortasında en büyük olduğunu sanmış
  believesMomentFollowsShear: eğilme momentinin kesme kuvvetiyle orantılı olduğunu sanmış
  believesResultantReplacesLoad: bileşkenin, yayılı yükle aynı iç kuvvetleri verdiğini sanmış
  believesShearSumsMoment: kesme kuvvetini moment diyagramının alanı sanmış
  believesBottomAlwaysTension: her kirişin basit kiriş gibi eğildiğini sanmış
  believesPeakUnderLoad: eğilme momentinin hep yükün altında en büyük olduğunu sanmış
  believesNeutralAxisStressed: eğilme gerilmesinin kesitte kayma gerilmesi gibi dağıldığını sanmış
