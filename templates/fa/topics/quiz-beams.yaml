quiz:
  rollerReactions:
    ask: تکیه‌گاه غلتکی انتهای راست چه عکس‌العمل‌هایی می‌تواند به تیر وارد کند؟
    right: تنها یک نیروی قائم
    believesRollerHolds: یک نیروی قائم و یک نیروی افقی
    believesReactionFollowsLoad: تنها نیرویی موازی با بار
    believesSupportStopsTurning: یک نیروی قائم و یک لنگر
    why: تکیه‌گاه به ازای هر حرکتی که مهار می‌کند یک عکس‌العمل دارد. غلتک به تیر اجازهٔ دوران و لغزش روی سطح افقی را می‌دهد؛ پس راستای بار هر چه باشد، تنها عکس‌العمل آن قائم است.
  pinReactions:
    ask: تکیه‌گاه مفصلی انتهای چپ چه عکس‌العمل‌هایی می‌تواند به تیر وارد کند؟
    right: یک نیروی قائم و یک نیروی افقی
    believesReactionsVertical: تنها یک نیروی قائم
    believesReactionFollowsLoad: تنها نیرویی موازی با بار
    believesSupportStopsTurning: یک نیروی قائم، یک نیروی افقی و یک لنگر
    why: تکیه‌گاه مفصلی جابه‌جایی در هر دو راستا را مهار می‌کند و دوران را آزاد می‌گذارد؛ پس دو مؤلفهٔ نیرو دارد و لنگر ندارد. در اینجا همهٔ مؤلفهٔ افقی بار و تنها بخشی از مؤلفهٔ قائم را می‌گیرد؛ پس نیروی آن موازی بار نیست.
  fixedReactions:
    ask: تکیه‌گاه گیردار چه عکس‌العمل‌هایی به این تیر طره وارد می‌کند؟
    right: نیروی قائم، نیروی افقی و لنگر
    believesFixedEndTurns: نیروی قائم و نیروی افقی، بدون لنگر
    believesReactionsVertical: نیروی قائم و لنگر، بدون نیروی افقی
    believesMomentReplacesForces: لنگر، بدون هیچ نیرویی
    why: تکیه‌گاه گیردار جابه‌جایی افقی و قائم و نیز دوران را مهار می‌کند. چون تنها تکیه‌گاه تیر است، باید هر دو مؤلفهٔ بار و لنگر بار حول دیوار را خنثی کند.
  innerHinge:
    ask: نیروهای وارد بر این تیر هر چه باشند، کدام کمیت در مفصل داخلی آن صفر است؟
    right: لنگر خمشی
    believesHingePassesNoShear: نیروی برشی
    believesHingeSlides: نیروی محوری
    believesHingeIsSupport: خیز قائم
    why: مفصل اجازه می‌دهد دو بخش آزادانه نسبت به هم بچرخند؛ پس لنگر خمشی را منتقل نمی‌کند. اما آن‌ها را متصل نگه می‌دارد؛ پس نیروی برشی و محوری را منتقل می‌کند و همراه تیر جابه‌جا می‌شود.
  proppedCantilever:
    ask: یک سر تیر گیردار و سر دیگر آن روی غلتک است. این تیر از کدام نوع است؟
    right: یک درجه نامعین استاتیکی
    believesTwoSupportsDeterminate: معین استاتیکی
    believesRollerHolds: دو درجه نامعین استاتیکی
    believesRollerUnstable: ناپایدار، چون روی غلتک می‌لغزد
    why: سر گیردار سه عکس‌العمل و غلتک یک عکس‌العمل دارد. جسم در صفحه سه معادلهٔ تعادل دارد؛ پس یک عکس‌العمل اضافی است. سر گیردار به‌تنهایی جلوی حرکت تیر را می‌گیرد.
  triangularLoad:
    ask: شدت بار در دهانهٔ $L$ از صفر به مقدار بیشینهٔ $q$ می‌رسد. برآیند آن چقدر است و کجا اثر می‌کند؟
    right: $q * L / 2$، در فاصلهٔ یک‌سوم دهانه از انتهای راست
    believesResultantAtMiddle: $q * L / 2$، در فاصلهٔ نصف دهانه از هر انتها
    believesResultantNearTip: $q * L / 2$، در فاصلهٔ یک‌سوم دهانه از انتهای چپ
    believesPeakActsEverywhere: $q * L$، در فاصلهٔ نصف دهانه از هر انتها
    why: برآیند برابر مساحت نمودار مثلثی بار است و از مرکز سطح آن می‌گذرد که در یک‌سوم طول از محل شدت بیشینه قرار دارد.
  movedCouple:
    ask: تنها بار وارد بر تیر یک کوپل است. اگر آن را به سوی تکیه‌گاه راست ببریم، اندازهٔ عکس‌العمل‌ها چه تغییری می‌کند؟
    right: تغییر نمی‌کنند و صفر هم نیستند
    believesCoupleActsAsForce: عکس‌العمل راست زیاد و عکس‌العمل چپ کم می‌شود
    believesCoupleHasArm: هر دو با دور شدن کوپل از انتهای چپ زیاد می‌شوند
    believesCoupleNeedsNoReaction: کوپل هر جا باشد هر دو صفرند
    why: لنگر کوپل $M$ حول همهٔ نقطه‌ها یکسان است؛ پس محل آن در معادله‌های تعادل وارد نمی‌شود. عکس‌العمل‌ها کوپلی مخالف می‌سازند و در دهانهٔ $L$ اندازهٔ هر یک $M / L$ است.
  greatestMoment:
    ask: بار گستردهٔ یکنواخت نیمهٔ چپ دهانه را پوشانده است. اندازهٔ لنگر خمشی کجا بیشترین است؟
    right: جایی که نیروی برشی صفر است
    believesPeakAtMidspan: در وسط دهانه
    believesMomentFollowsShear: جایی که نیروی برشی بیشترین است
    believesResultantReplacesLoad: زیر برآیند بار
    why: نیروی برشی $V$ شیب نمودار لنگر است؛ پس لنگر جایی بیشینه می‌شود که $V$ از صفر بگذرد. این نقطه در اینجا در سه‌هشتم دهانه از چپ، میان برآیند و وسط دهانه است.
  diagramShapes:
    ask: نیروی برشی و لنگر خمشی در طول تیر زیر بار گستردهٔ یکنواخت چگونه تغییر می‌کنند؟
    right: برش خطی و لنگر سهمی‌شکل
    believesResultantReplacesLoad: برش پله‌ای و لنگر خطی
    believesMomentFollowsShear: برش و لنگر هر دو خطی
    believesShearSumsMoment: برش سهمی‌شکل و لنگر خطی
    why: بار، شیب نمودار برش را تعیین می‌کند و برش، شیب نمودار لنگر را. پس بار ثابت برای $V$ خط راست و برای $M$ سهمی می‌دهد.
  cantileverTension:
    ask: مقطع تیر طره در سراسر طول آن یکسان است. تنش کششی ناشی از خمش کجا بیشترین است؟
    right: در تار بالا، کنار دیوار
    believesBottomAlwaysTension: در تار پایین، کنار دیوار
    believesPeakUnderLoad: در تار بالا، زیر بار
    believesNeutralAxisStressed: روی محور خنثی، کنار دیوار
    why: لنگر خمشی از صفر در زیر بار تا بیشترین اندازه در کنار دیوار زیاد می‌شود. تیر رو به پایین خم می‌شود و تارهای بالای آن کش می‌آیند؛ تنش هم با فاصله از محور خنثی افزایش می‌یابد.

mistakes:
  believesRollerHolds: این تصور که غلتک جلوی لغزش را هم می‌گیرد
  believesReactionFollowsLoad: این تصور که عکس‌العمل همیشه موازی بار است
  believesSupportStopsTurning: این تصور که هر تکیه‌گاهی جلوی دوران تیر را می‌گیرد
  believesReactionsVertical: این تصور که نیروی تکیه‌گاه همیشه قائم است
  believesFixedEndTurns: مفصلی پنداشتن تکیه‌گاه گیردار
  believesMomentReplacesForces: این تصور که لنگر می‌تواند نیرو را خنثی کند
  believesHingePassesNoShear: این تصور که مفصل نیروی عمود بر تیر را منتقل نمی‌کند
  believesHingeSlides: این تصور که مفصل اجازه می‌دهد دو بخش از هم دور شوند
  believesHingeIsSupport: تکیه‌گاه پنداشتن مفصل داخلی
  believesTwoSupportsDeterminate: این تصور که هر تیر با دو تکیه‌گاه معین است
  believesRollerUnstable: این تصور که یک غلتک همهٔ تیر را برای لغزش آزاد می‌گذارد
  believesResultantAtMiddle: این تصور که برآیند هر بار گسترده در وسط آن است
  believesResultantNearTip: اشتباه در محل مرکز سطح مثلث
  believesPeakActsEverywhere: این تصور که شدت بیشینه در سراسر طول اثر می‌کند
  believesCoupleActsAsForce: این تصور که کوپل مانند نیرو به تکیه‌گاه نزدیک‌تر بار بیشتری می‌دهد
  believesCoupleHasArm: این تصور که کوپل در بازو ضرب می‌شود
  believesCoupleNeedsNoReaction: این تصور که بارِ بدون نیروی برآیند عکس‌العملی ایجاد نمی‌کند
  believesPeakAtMidspan: این تصور که لنگر خمشی همیشه در وسط دهانه بیشینه است
  believesMomentFollowsShear: این تصور که لنگر خمشی با نیروی برشی متناسب است
  believesResultantReplacesLoad: این تصور که برآیند همان نیروهای داخلی بار گسترده را ایجاد می‌کند
  believesShearSumsMoment: یکی گرفتن نیروی برشی با مساحت زیر نمودار لنگر
  believesBottomAlwaysTension: این تصور که هر تیری مانند تیر ساده خم می‌شود
  believesPeakUnderLoad: این تصور که لنگر خمشی همیشه زیر بار بیشینه است
  believesNeutralAxisStressed: این تصور که تنش خمشی مانند تنش برشی روی مقطع توزیع می‌شود
