quiz:
  stripAcrossAxis:
    ask: عرض نوار قائم {{tex "dx"}} و ارتفاع آن $y$ است. ممان اینرسی آن حول محور $x$، یعنی {{tex "dI_x"}}، کدام است؟
    right: '{{tex "\tfrac{1}{3}\,y^3\,dx"}}'
    believesStripAtItsTop: '{{tex "y^3\,dx"}}'
    believesStripOwnAxis: '{{tex "\tfrac{1}{12}\,y^3\,dx"}}'
    believesStripAtCentroid: '{{tex "\tfrac{1}{4}\,y^3\,dx"}}'
    why: نقطه‌های این نوار در فاصله‌های متفاوتی از محور $x$ هستند؛ پس {{tex "y^2\,dA"}} برای آن درست نیست. نوار، مستطیل باریکی با قاعدهٔ روی محور است و از $b * h^3 / 3$ نتیجه می‌شود {{tex "{dI_x = \tfrac{1}{3}\,y^3\,dx}"}}.
  stripAlongAxis:
    ask: عرض نوار قائم {{tex "dx"}} و ارتفاع آن $y$ است. ممان اینرسی آن حول محور $y$، یعنی {{tex "dI_y"}}، کدام است؟
    right: '{{tex "x^2\,y\,dx"}}'
    believesFirstMomentIsSecond: '{{tex "x\,y\,dx"}}'
    believesDistanceAlongAxis: '{{tex "\tfrac{1}{3}\,y^3\,dx"}}'
    believesBaseFormulaAnywhere: '{{tex "\tfrac{1}{3}\,x^3\,dx"}}'
    why: نوار با محور $y$ موازی است؛ پس همهٔ آن در فاصلهٔ $x$ قرار دارد. مساحت آن، {{tex "y\,dx"}}، در مجذور این فاصله ضرب می‌شود.
  horizontalStrip:
    ask: نوار افقی به ضخامت {{tex "dy"}} منحنی را در نقطه‌ای به مختصات $x$ و $y$ قطع می‌کند. ممان اینرسی آن حول محور $x$، یعنی {{tex "dI_x"}}، کدام است؟
    right: '{{tex "y^2\,(b - x)\,dy"}}'
    believesStripStartsAtAxis: '{{tex "y^2\,x\,dy"}}'
    believesStripFullWidth: '{{tex "y^2\,b\,dy"}}'
    believesDistanceAlongAxis: '{{tex "\tfrac{1}{3}\,(b^3 - x^3)\,dy"}}'
    why: نوار از منحنی تا لبهٔ راست ادامه دارد؛ پس مساحت آن {{tex "{(b - x)\,dy}"}} است. چون با محور $x$ موازی است، همهٔ آن در فاصلهٔ $y$ قرار دارد و مساحت در مجذور این فاصله ضرب می‌شود.
  stripFirstMoment:
    ask: عرض نوار قائم {{tex "dx"}} و ارتفاع آن $y$ است. گشتاور اول سطح آن حول محور $x$ کدام است؟
    right: '{{tex "\tfrac{1}{2}\,y^2\,dx"}}'
    believesStripAtItsTop: '{{tex "y^2\,dx"}}'
    believesDistanceAlongAxis: '{{tex "x\,y\,dx"}}'
    believesFirstMomentIsSecond: '{{tex "\tfrac{1}{3}\,y^3\,dx"}}'
    why: گشتاور اول سطح برابر است با مساحت ضرب در فاصلهٔ مرکز سطح از محور. مساحت نوار {{tex "y\,dx"}} و مرکز سطح آن در وسط ارتفاعش است.
  polarRing:
    ask: شعاع حلقهٔ نازک $rho$ و ضخامت آن {{tex "d\rho"}} است. ممان اینرسی قطبی آن حول مرکز $O$ کدام است؟
    right: '{{tex "2\pi\rho^3\,d\rho"}}'
    believesFirstMomentIsSecond: '{{tex "2\pi\rho^2\,d\rho"}}'
    believesPolarIsAxial: '{{tex "\pi\rho^3\,d\rho"}}'
    believesThicknessIsArea: '{{tex "\rho^2\,d\rho"}}'
    why: مساحت حلقه برابر محیط ضرب در ضخامت، یعنی {{tex "2\pi\rho\,d\rho"}} است. همهٔ آن در فاصلهٔ $rho$ از $O$ قرار دارد؛ پس این مساحت در $rho^2$ ضرب می‌شود.
  productInQuadrant:
    ask: دربارهٔ حاصل‌ضرب اینرسی {{tex "{I_{xy} = \int xy\,dA}"}} برای مستطیل نشان‌داده‌شده چه می‌توان گفت؟
    right: منفی است
    believesProductLikeInertia: مثبت است
    believesAnySymmetryEnough: صفر است
    believesProductFollowsSides: علامت آن به این بستگی دارد که کدام ضلع بلندتر است
    why: برای هر المان مستطیل $x < 0$ و $y > 0$ است؛ پس $x * y$ همه‌جا منفی است. تقارن مستطیل، حاصل‌ضرب اینرسی را تنها نسبت به محورهای خودش صفر می‌کند و جملهٔ انتقال $A * xc * yc$ باقی می‌ماند.
  productOfZed:
    ask: در این مقطع Z، محورها از مرکز سطح می‌گذرند. دربارهٔ حاصل‌ضرب اینرسی {{tex "{I_{xy} = \int xy\,dA}"}} آن چه می‌توان گفت؟
    right: مثبت است
    believesOtherQuadrantSigns: منفی است
    believesCentroidalProductZero: صفر است
    believesProductFollowsSides: علامت آن به این بستگی دارد که جان از بال‌ها بلندتر باشد یا نه
    why: جان نسبت به محورها متقارن است و سهم آن صفر است. در بال بالا $x$ و $y$ هر دو مثبت و در بال پایین هر دو منفی‌اند؛ پس در هر دو بال $x * y > 0$ است و سهم‌ها با هم جمع می‌شوند.
  productVanishes:
    ask: کدام شرط برای صفر شدن حاصل‌ضرب اینرسی $Ixy$ هر سطحی کافی است؟
    right: یکی از دو محور، محور تقارن باشد
    believesCentroidalProductZero: هر دو محور از مرکز سطح بگذرند
    believesEqualMomentsPrincipal: ممان‌های اینرسی حول دو محور برابر باشند
    believesAnySymmetryEnough: سطح دست‌کم نسبت به یک خط متقارن باشد
    why: اگر $x$ یا $y$ محور تقارن باشد، هر المان قرینه‌ای دارد که $x * y$ آن علامت مخالف دارد و این دو یکدیگر را خنثی می‌کنند. نبشی با بال‌های مساوی و محورهای مرکزی موازی با بال‌ها هر سه شرط دیگر را دارد، اما حاصل‌ضرب اینرسی آن صفر نیست.
  principalAxes:
    ask: کدام گزاره نسبت به محورهای اصلی یک سطح همیشه درست است؟
    right: حاصل‌ضرب اینرسی صفر است
    believesProductPeaksWithInertia: حاصل‌ضرب اینرسی بیشینه است
    believesEqualMomentsPrincipal: دو ممان اینرسی برابرند
    believesInertiaCancels: یکی از ممان‌های اینرسی صفر است
    why: ممان‌های اصلی در محل برخورد دایرهٔ مور با محور ممان‌های اینرسی هستند و حاصل‌ضرب در آنجا صفر است. با چهل‌وپنج درجه دوران محورها، حاصل‌ضرب اینرسی بیشینه و دو ممان برابر می‌شوند.
  turnedAxes:
    ask: محورهای $x$ و $y$ با هم حول مبدأ دوران می‌کنند. کدام کمیت برای هر سطحی ثابت می‌ماند؟
    why: مجموع $Ix + Iy$ همان ممان اینرسی قطبی حول مبدأ است و تنها به فاصله‌ها از این نقطه بستگی دارد که با دوران محورها تغییر نمی‌کنند. هر قدر یکی از دو ممان زیاد شود، دیگری همان‌قدر کم می‌شود.

figure:
  quizVerticalStrip: سطح زیر منحنی‌ای که از مبدأ تا x = b بالا می‌رود. نوار قائم باریکی در فاصلهٔ x از محور y، از محور x تا منحنی در ارتفاع y کشیده شده است.
  quizHorizontalStrip: سطح زیر منحنی‌ای که از مبدأ تا x = b بالا می‌رود. نوار افقی باریکی در ارتفاع y، از منحنی تا لبهٔ راست سطح کشیده شده است.
  quizRing: دایره‌ای به مرکز O و درون آن حلقه‌ای نازک به شعاع ρ با همان مرکز.
  quizQuadrant: محور x رو به راست و محور y رو به بالاست. مستطیلی با اضلاع موازی آن‌ها به‌تمامی بالای محور x و در سمت چپ محور y قرار دارد.
  quizZed: محور x رو به راست و محور y رو به بالاست. جان مقطع Z روی محور y است؛ بال بالای آن به راست و بال پایین آن به چپ رفته است.

mistakes:
  believesStripAtItsTop: قرار دادن همهٔ نوار در ارتفاع منحنی
  believesStripOwnAxis: گرفتن ممان اینرسی نوار حول محور مرکزی خودش
  believesStripAtCentroid: این تصور که برای ممان اینرسی می‌توان کل مساحت را در مرکز سطح متمرکز کرد
  believesDistanceAlongAxis: اندازه گرفتن فاصله‌ها در امتداد محور خواسته‌شده
  believesBaseFormulaAnywhere: به کار بردن رابطهٔ مستطیل حول قاعده برای نواری که قاعده‌اش روی محور نیست
  believesStripStartsAtAxis: این تصور که نوار همیشه از محور تا منحنی کشیده می‌شود
  believesStripFullWidth: این تصور که طول هر نوار برابر قاعده است
  believesPolarIsAxial: اشتباه گرفتن ممان اینرسی قطبی با ممان اینرسی حول قطر
  believesThicknessIsArea: یکی گرفتن ضخامت المان با مساحت آن
  believesProductLikeInertia: این تصور که علامت حاصل‌ضرب اینرسی به محل سطح بستگی ندارد
  believesAnySymmetryEnough: این تصور که حاصل‌ضرب اینرسی سطح متقارن نسبت به هر محوری صفر است
  believesProductFollowsSides: این تصور که نسبت ابعاد شکل علامت حاصل‌ضرب اینرسی را تعیین می‌کند
  believesOtherQuadrantSigns: اشتباه در علامت حاصل‌ضرب اینرسی در ربع‌های دستگاه مختصات
  believesEqualMomentsPrincipal: این تصور که برابری دو ممان اینرسی نشانهٔ محورهای اصلی است
  believesProductPeaksWithInertia: این تصور که حاصل‌ضرب اینرسی همراه با ممان اینرسی بیشینه می‌شود
  believesMomentsGrowTogether: این تصور که با دوران محورها هر دو ممان اینرسی با هم زیاد می‌شوند
  believesProductIgnoresAxes: این تصور که حاصل‌ضرب اینرسی به راستای محورها بستگی ندارد
  believesMomentsInverse: این تصور که دو ممان اینرسی به نسبت عکس هم تغییر می‌کنند
