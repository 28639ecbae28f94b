web:
  nav:
    site: Ana menü
    language: Dil
    trail: Bulunduğunuz sayfa
    practice: Alıştırma
    courses: Dersler
    account: Hesap
    fault: Bu sayfa gösterilemiyor

  practice:
    title: Statik ve mukavemet
    heading: Çalışacağınız konuyu seçiniz
    lead: Her soru yeniden üretilir ve anında değerlendirilir. Takıldığınız yerde ipucu alabilirsiniz.
    loading: Sorular yükleniyor… Bu sayfa için JavaScript gereklidir.
    allTopics: Bütün konular
    ownTopic: Öğretim elemanınızın soruları
    go: Başla
    mastered: "Öğrenilen: {{done}} / {{all}}"
    isMastered: Öğrenildi
    rule: Bir türdeki son üç sorudan iki yıldız toplarsanız o türü öğrenmiş sayılırsınız. İpucu almadan en çok iki denemede çözmek bir yıldız, daha çok yardımla çözmek yarım yıldız kazandırır. İlerlemeniz bu tarayıcıda kalır, başka kimse görmez.
    forget: İlerlememi sil
    forgetSure: Bu sayfadaki bütün ilerlemeniz silinsin mi?
    check: Kontrol et
    hint: İpucu al
    nextHint: Sonraki adım
    hints: İpuçları
    step: Adım {{shown}} / {{all}}
    solution: Çözümün tamamını göster
    another: Başka soru
    twoReadings: Bu sayı iki türlü okunabiliyor. Nasıl okunduğuna bakıp tek anlama gelecek biçimde yazınız.
    why:
      start: Başlamak için iyi bir konu
      again: Son soru zordu. Aynı türden bir soru daha deneyiniz
      continue: Pekiştirmek için bu türden bir soru daha
      next: Yeni bir konuya hazırsınız
      refresh: Bir süredir bu konuya çalışmadınız
      unfinished: Bu soru yarım kaldı
    standing:
      solved: Bütün alt sorular doğru. Tebrikler!
      wrong: Henüz doğru değil. Cevapların altındaki açıklamaları okuyup yeniden deneyiniz.
      partly: Buraya kadar doğru. Kalan alt sorularla devam ediniz.
      unread: Cevaplardan biri kesin olarak okunamadı. Bu, deneme sayılmaz.
      empty: Önce bir cevap yazınız.

  answer:
    enlarge: Şekli büyüt
    readAs: "Okunan değer: {{value}}"
    alsoReads: Kastettiğiniz {{value}} ise bu biçimde yazınız.
    how: Cevap nasıl yazılır?
    help: Ondalık ayırıcı olarak virgül ya da nokta, istediğiniz rakam sistemini, <code dir="ltr">1,5e6</code> ya da <code dir="ltr">1,5*10^6</code> gibi üslü yazımları ve belirtmek koşuluyla başka bir birimi kullanabilirsiniz. Yazdığınızın nasıl okunduğu, kutunun altındaki satırda gösterilir.
    choose: Her sorunun tek bir doğru seçeneği vardır.
    partly: Kısmen doğru

  dial:
    turn: Eksenleri döndürüp U noktasının hareketini izleyiniz
    axes: x ve y eksenlerinin θ açısı kadar döndürülmesiyle elde edilen u ve v eksenleri.

  home:
    practice: İpuçları ve ayrıntılı çözümleriyle sınırsız sayıda soru. Hesap açmanız gerekmez.
    students: Notlu ödevler
    studentsHelp: Öğrencilerin giriş yapması gerekmez. Öğretim elemanınızın verdiği kişisel bağlantıyı açınız.
    instructors: Öğretim elemanları

  work:
    private: Bu bağlantı yalnız size özeldir. Bağlantıya sahip olan herkes sizin adınıza ödev teslim edebilir.
    submit: Bu soruyu teslim et
    anyway: Boş kutularla teslim et
    left: "Kalan deneme hakkı: {{n}}"
    handedIn: Teslim edilen sorular
    marks: Bu sorudan alınan puan
    forfeit: Çözümü gördükten sonra, size ek süre ya da ek deneme hakkı verilse bile bu soruyu bir daha teslim edemezsiniz.
    attempt: Deneme {{n}}
    onPaper: Kâğıt üzerinde
    counts: Geçerli sayılan deneme
    nothing: Bu soru için cevap teslim edilmedi.
    of: "{{n}} / {{all}}"
    unsent: Kutulardaki cevaplar teslim edilmedi.
    draft: Yazıldı, teslim edilmedi
  terms:
    separately: Her soruyu ayrı ayrı teslim ediniz. Yazıp teslim etmediğiniz cevaplar taslak olarak saklanır ve puan almaz.
    best: Her soruda en yüksek puanlı denemeniz geçerlidir.
    last: Her soruda son denemeniz geçerlidir.
    marksLater: Puanlarınızı teslim süresi dolduktan sonra göreceksiniz.
    after-deadline: Çözümler, teslim süresi dolduktan sonra görülebilir.
    when-finished: Bir sorunun çözümü, soru teslime kapandıktan ve puanı açıklandıktan sonra görülebilir.
  draft:
    saved: Taslak kaydedildi, ancak teslim edilmedi.
    kept: Sunucuya ulaşılamıyor. Taslağınız bu cihazda saklanıyor.
    sending: Gönderiliyor…
    waiting: Sunucuya ulaşılamadığı için cevaplarınız henüz teslim edilmedi. Bu sayfayı açık tutarsanız bağlantı yeniden kurulduğunda gönderilecek.
    soon: On dakikadan az süre kaldı. Yazdıklarınızı teslim ediniz.
  receipt:
    accepted: Cevaplarınız teslim edildi.
    repeated: Bu cevaplar zaten teslim edilmişti. Yeni bir deneme hakkı kullanılmadı.
    closed: Bu cevaplar teslim edilmedi.
    empty: Önce bir cevap yazınız. Deneme hakkınız eksilmedi.
    unreadable: Cevaplardan biri okunamadığı için soru teslim edilmedi. Deneme hakkınız eksilmedi.
    incomplete: Bazı kutular boş olduğu için soru henüz teslim edilmedi. Boş kutuları doldurunuz ya da soruyu bu hâliyle teslim ediniz.
  closure:
    notOpen: Bu ödev açık değil.
    solved: Bu sorudan tam puan aldınız.
    late: Teslim süresi doldu.
    noAttempts: Bu sorudaki bütün deneme haklarınızı kullandınız.
    paperOnly: Bu soru kâğıt üzerinde cevaplanır.
  phase:
    hidden: Öğrencilere görünmüyor
    early: Henüz açılmadı
    open: Açık
    closed: Kapandı

  form:
    title: Başlık
    save: Kaydet
    continue: Devam et
    settings: Ayarlar
  account:
    signIn: Giriş yap
    signOut: Çıkış yap
    create: Öğretim elemanı hesabınızı oluşturunuz
    reset: Yeni parola belirleyiniz
    email: E-posta adresi
    emailHelp: Bu adresle giriş yaparsınız. Size hiçbir zaman e-posta gönderilmez.
    password: Parola
    current: Mevcut parola
    newPassword: Yeni parola
    passwordHelp: En az 10 karakter.
    again: Yeni parola (tekrar)
    forgotten: "Parolanızı unuttuysanız sunucu yöneticisinden şu komutu çalıştırmasını isteyiniz:"
    copyNow: Bunu şimdi kopyalayınız. Bir daha gösterilmeyecek.
    tokens: API anahtarları
    tokensHelp: API anahtarı, bir öğrenme platformunun (LMS) ya da betiğin bütün derslerinizde sizin adınıza işlem yapmasını sağlar.
    tokenName: Kullanım amacı
    newToken: Anahtar oluştur
    revoke: İptal et
    invite: Davet oluştur
    inviteHelp: Davet, tek bir hesap açmaya yarayan ve bir hafta geçerli olan bir bağlantıdır. Her öğretim elemanı yalnız kendi derslerini görür.
    unsaved: Oturumunuz kapandığı için gönderdiğiniz bilgiler kaydedilmedi. Giriş yapıp yeniden gönderiniz.
  course:
    new: Yeni ders
    create: Dersi oluştur
    none: Her dersin bir sınıf listesi ve ödevleri vardır. Başlamak için bir ders oluşturunuz.
    language: Soru kâğıtlarının dili
    languageHelp: Yeni ödevler için geçerlidir. Sınıf listesinde bir öğrenci için başka bir dil belirtilebilir.
    zone: Saat dilimi
    assignments: Ödevler
    noAssignments: Henüz ödev yok.
    newAssignment: Yeni ödev
    classList: Sınıf listesi
    classFile: Öğrenci numaralarını ve adlarını içeren Excel ya da CSV dosyası
    classHelp: Moodle ya da Canvas listeleri olduğu gibi kullanılabilir. Yeniden yüklediğinizde yeni öğrenciler eklenir; kimse dersten çıkarılmaz.
    upload: Listeyi yükle
    enrolled: "Yeni eklenen öğrenci: {{added}}. Derse zaten kayıtlı olan: {{known}}."
    idColumn: "Öğrenci numarası olarak alınan sütun:"
    nameColumn: "Ad olarak alınan sütun:"
    firstStudent: "İlk öğrenci:"
    addOne: Tek öğrenci ekle
    remove: Öğrenciyi dersten çıkar
    removeSure: Bu öğrencinin bütün cevaplarının ve puanlarının kalıcı olarak silineceğini biliyorum.
    delete: Bu dersi sil
    deleteSure: Bu dersin ödevlerinin, öğrenci kayıtlarının ve puanlarının kalıcı olarak silineceğini biliyorum.
  links:
    title: Kişisel bağlantılar
    help: Her öğrenciye kendi bağlantısı verilmelidir. Bağlantı, öğrencinin bu dersteki bütün ödevlerini parola sormadan açar.
    fresh: Bağlantılar okunabilir biçimde saklanmadığı için her indirmede yenileri oluşturulur. Önceki bağlantılar da geçerli kalır.
    download: Bütün bağlantıları indir
    one: Bu öğrencinin kişisel bağlantısı
    make: Yeni bağlantı oluştur
    revoke: Ayrıca bu öğrencinin önceki bağlantılarını iptal et
  table:
    options: Sütunlar tanınmazsa
    help: Sütunu, başlığıyla ya da sıra numarasıyla (ilk sütun 1) belirtiniz.
    sheet: Çalışma sayfası
    encoding: Karakter kodlaması
    noHeader: İlk satır başlık değil, öğrenci kaydı
    columns: Sütunlar ve ait oldukları sorular
    firstCounts: Bir öğrencinin iki satırı varsa sonuncusu değil, ilki geçerli olsun
    guessed: Dosyanın karakter kodlaması tahmin edildi. Adlar bozuk görünüyorsa kodlamayı belirterek ya da Excel dosyası olarak yeniden yükleyiniz.
  builder:
    lead: Hazır bir set kullanabilir, kendi soru bankanızı yükleyebilir ya da aşağıdaki galeriden soru seçebilirsiniz. Siz izin vermedikçe öğrenciler hiçbir şey görmez.
    replaces: Hazır set ya da soru bankası, mevcut soruların tamamının yerine geçer. Galeride ise mevcut sorular işaretlidir; kalanlar sırasını korur, yeniler sona eklenir. Sorular değişirse taslaklar silinir; daha önce yazdırdığınız kâğıtlar yeni sorularla uyuşmayabilir.
    ready: Hazır set
    readyLabel: Soru seti
    useReady: Bu seti kullan
    upload: Kendi soru bankanız
    uploadLabel: YAML biçiminde soru bankası dosyası
    useUpload: Soru bankasını yükle
    gallery: Galeriden seçim
    galleryHelp: İstediğiniz soru türlerini işaretleyiniz. Her öğrenciye farklı sayılar verilir.
    useGallery: İşaretli soruları kullan
    rows: Bu ödevin diğer soruları
    rowsHelp: Bu soruların galeride kartı yoktur. İşaretli kaldıkça oldukları gibi korunurlar; puanlarını değiştirebilirsiniz.
    tolerancesDiffer: Soruların toleransları farklıdır. Korumak için boş bırakınız ya da hepsi için tek bir değer giriniz.
    tolerance: Tolerans (%)
    conventions: Birimler, semboller ve kabuller
    units: Birim sistemi
    paper: Kâğıt boyutu
    momentDiagram: Moment diyagramları
    shearStress: Pozitif kayma gerilmesi
    deflection: Pozitif sehim ve dönme
    digits: Arapça ve Farsçada rakamlar
    radiusOfGyration: Atalet yarıçapı sembolü
    shear: Kesme kuvveti sembolü
    polarMoment: Polar atalet momenti sembolü
    sectionModulus: Mukavemet momenti sembolü
    seed: Başlangıç değeri (seed)
    seedHelp: Yalnız daha önce komut satırıyla hazırlayıp yazdırdığınız kâğıtların aynısını istiyorsanız doldurunuz. Başlangıç değerini tahmin eden herkes çözümleri üretebilir.
    count: Soru sayısı
    points: Soru başına puan
    layouts: Çeşitlerini gör ve seç
    layoutsHelp: Her öğrenciye işaretli çeşitlerden biri verilir. Hiçbiri işaretlenmezse herhangi biri gelebilir.
    layout: Çeşit {{n}}
    example: Örneği gör
  option:
    auto: Varsayılan
    SI: SI birimleri (kN, mm, MPa)
    metric: Teknik metrik (tf, kgf, cm)
    US: ABD birimleri (kip, in, ft)
    positive-up: Pozitif momentler yukarı çizilir
    tension-side: Çekme tarafına çizilir
    standard: +x yüzünde +y yönünde
    clockwise: Elemanı saat yönünde döndüren
    down: Aşağı ve saat yönünde
    up: Yukarı ve saat yönünün tersinde
    latin: Latin rakamları (123)
    arabic-indic: Arapça rakamlar (١٢٣)
    persian: Farsça rakamlar (۱۲۳)
    best: En yüksek puanlı
    last: Sonuncusu
    at-once: Hemen
    after-deadline: Teslim süresi dolunca
    when-finished: Soru teslime kapanınca
    never: Hiçbir zaman
  assignment:
    state: Durum
    problems: Sorular
    preview: Önizleme
    previewHelp: Bu, cevaplarıyla birlikte örnek bir soru kâğıdıdır. Her öğrenciye kendi sayıları verilir; öğrencinin kâğıdında cevaplar yer almaz.
    anotherSample: Başka örnek üret
    change: Soruları değiştir
    submitted: Teslim eden öğrenciler
    results: Sonuçlar
    grades: Notları indir
    studentsHelp: Cevaplarını görmek, puanını değiştirmek ya da teslim süresini uzatmak için bir öğrenci seçiniz.
    toClass: Sınıf listesi ve kişisel bağlantılar
    delete: Bu ödevi sil
    deleteSure: Bu ödevdeki bütün cevapların ve puanların kalıcı olarak silineceğini biliyorum.
  rules:
    title: Tarihler ve deneme hakları
    opens: Açılış tarihi
    due: Son teslim tarihi
    datesHelp: "İki tarih de boş bırakılabilir. Son teslim tarihi yoksa “Teslim süresi dolunca” gösterilecek olanlar gizli kalır. Tarihleri miladi takvime ve dersin saat dilimine göre giriniz:"
    attempts: Soru başına deneme hakkı
    counts: Geçerli sayılacak deneme
    marks: Puanları göster
    solutions: Çözümleri göster
    published: Öğrenciler bu ödevi görebilsin
    attemptsHelp: Yalnız kâğıtla teslim için 0 yazınız.
    guessable: Birden çok deneme hakkı varken puanlar hemen gösterilirse çoktan seçmeli cevaplar deneyerek bulunabilir. Tek deneme hakkı veriniz ya da puanları son teslimden sonra gösteriniz.
  paper:
    title: Yazdırılabilir soru kâğıtları
    help: Her öğrencinin kâğıdındaki sorular, sitede gördüğü sorularla aynıdır.
    print: PDF’leri oluştur
    again: Yeniden oluştur
    busy: PDF’ler oluşturuluyor. Bu sayfadan ayrılabilirsiniz.
    refresh: Durumu yenile
    failed: PDF’ler oluşturulamadı.
    booklet: Bütün kâğıtlar (tek PDF, {{size}} MB)
    archive: Kâğıtlar, çözümler ve cevap anahtarı (ZIP, {{size}} MB)
    made: "Oluşturulma zamanı: {{time}}. Öğrenci sayısı: {{students}}. Dosyalar bir hafta saklanır."
    answers: Kâğıt üzerindeki cevaplar
    answersHelp: Kâğıttaki cevaplar ek bir deneme olarak puanlanır, öğrencinin deneme hakkından düşmez. Öğrencinin aynı soruya verdiği önceki kâğıt cevaplarının yerini alır.
    form: Boş formu indir
    file: Cevapları içeren Excel ya da CSV dosyası
    upload: Yükle ve değerlendir
    marked: "Kâğıt üzerindeki cevapları değerlendirilen öğrenci sayısı: {{students}}."
    outdated: Bu dosyalar hazırlandıktan sonra sınıf listesi değişti.
  review:
    title: Karar bekleyen cevaplar
    waiting: "Kararınızı bekleyen cevaplar: {{n}}"
    tag: Karar bekliyor
    help: Bu cevaplar siz karar verene kadar puan almaz. Kararınız yalnız ilgili alt soruyu etkiler; bu yüzden ona dayanan sonraki alt sorulara da bakınız.
    twoReadings: Bir okunuşa göre doğru, diğerine göre yanlış
    other: Diğer okunuş
    marks: Puan ({{max}} üzerinden)
    note: Öğrenciye açıklama
    give: Bu puanı ver
    full: Tam puan
    none: Sıfır puan
    change: Puanı değiştir
    withdraw: Otomatik verilen puana dönmek için boş bırakınız.
  extension:
    title: Ek süre ya da deneme hakkı
    due: Bu öğrencinin son teslim tarihi
    attempts: Soru başına ek deneme hakkı
    until: "Son teslim tarihi: {{time}}"
    revealed: Bu öğrenci bazı soruların çözümünü gördü. Buradaki ayarlar ne olursa olsun o sorular teslime kapalı kalır.
    sawSolution: Öğrenci bu çözümü gördü.

  done:
    saved: Kaydedildi.
    deleted: Silindi.
    courseMade: Ders oluşturuldu. Şimdi sınıf listesini yükleyip bir ödev oluşturunuz.
    assignmentMade: Ödev oluşturuldu; öğrenciler henüz göremiyor. Önizlemesine bakıp tarihlerini belirledikten sonra ödevi öğrencilere görünür yapınız.
    resent: Puanlar yeniden gönderiliyor.
  fault:
    badInput: Gönderdiğiniz bilgiler işlenemedi; hiçbir değişiklik yapılmadı.
    badEmail: Bu, geçerli bir e-posta adresi değil.
    shortPassword: Parola en az 10, en çok 200 karakter olmalıdır.
    passwordsDiffer: Parolalar aynı değil. İkisini de yeniden yazınız.
    noTitle: En çok 200 karakterlik bir başlık yazınız.
    noFile: Önce bir dosya seçiniz.
    nothingChosen: En az bir soru türü işaretleyiniz.
    badTime: Bu, geçerli bir tarih ve saat değil. Miladi takvime göre giriniz.
    dueBeforeOpen: Son teslim tarihi, açılış tarihinden sonra olmalıdır.
    badMarks: Sıfır ile bu alt sorunun tam puanı arasında bir puan ya da % işaretiyle bir yüzde yazınız.
    notLater: Öğrenciye özel son teslim tarihi, sınıfın son teslim tarihinden sonra olmalıdır; bunun için sınıfın da bir son teslim tarihi bulunmalıdır.
    unconfirmed: Onaylamak için kutuyu işaretleyiniz. Hiçbir şey silinmedi.
    wrongPassword: E-posta adresi ya da parola yanlış.
    wrongCurrent: Mevcut parola yanlış.
    noToken: "“Authorization: Bearer …” başlığında geçerli bir API anahtarı gönderiniz."
    forged: Bu form güncel değil ya da başka bir siteden gönderilmiş. Sayfayı yenileyip işlemi tekrarlayınız.
    notAllowed: Bu işlemi yalnız sunucuyu yöneten öğretim elemanı yapabilir.
    notOpen: Bu ödev şu anda açık değil.
    notFound: Bu adreste bir sayfa bulunamadı.
    badLink: Bu bağlantı çalışmıyor. Tamamını kopyaladığınızdan emin olunuz ya da öğretim elemanından yenisini isteyiniz. Bir öğrenme platformundan geldiyseniz oradan yeniden açınız.
    usedLink: Bu bağlantı daha önce kullanılmış ya da süresi dolmuş.
    emailTaken: Bu e-posta adresiyle açılmış bir hesap zaten var.
    noStudents: Bu derste henüz öğrenci yok. Önce sınıf listesini yükleyiniz.
    started: Bir öğrenci cevap teslim ettiği ya da bir çözümü gördüğü için sorular değiştirilemez. Bunun yerine yeni bir ödev oluşturunuz.
    changed: Öğretim elemanınız soruları değiştirdi. Sayfayı yenileyiniz.
    tooLarge: Gönderdiğiniz verinin boyutu çok büyük.
    tooFast: Çok fazla istek gönderildi. Birkaç dakika bekleyip yeniden deneyiniz.
    broken: Sunucuda bir hata oluştu. Biraz sonra yeniden deneyiniz.
    busy: Sunucunun veri tabanı meşgul ya da yanıt vermiyor. Biraz sonra yeniden deneyiniz.
    diskFull: Sunucunun diski dolu olduğu için şu anda kayıt yapılamıyor. Sunucu yöneticisine bildiriniz ve daha sonra yeniden deneyiniz.
    stale: Bu ayarlar başka bir yerde değiştirildiği için kayıt yapılmadı. Güncel ayarlar aşağıdadır.
    longPast: Bu tarihin üzerinden bir günden fazla geçmiş. Ödevi şimdi kapatmak için şu anki tarih ve saati giriniz.
    badLaunch: Platformun iletisi doğrulanamadı. Etkinliği ders sayfanızdan yeniden açınız.
    oldLaunch: Platformdan yapılan bu giriş kullanılmış ya da süresi dolmuş. Etkinliği ders sayfanızdan yeniden açınız.
    unknownPlatform: Bu platform onaylanmamış. Sunucu yöneticisine bildiriniz.
    unknownDeployment: Aracın bu dağıtımı onaylanmamış. Sunucu yöneticisi platformlar sayfasından onaylayabilir.
    wrongRole: Bu dersteki rolünüz buna izin vermiyor.
    notLinked: Bu bağlantı için henüz ödev seçilmemiş. Öğretim elemanının bağlantıyı bir kez açıp ödev seçmesi gerekir.

  scorm:
    alone: Bu bir önizlemedir. Burada yaptıklarınız kaydedilmez ve bildirilmez.
    unsaved: Son çalışmanız platforma kaydedilemedi. Sayfayı açık tutunuz; yeniden gönderilecektir.
    review: Etkinlik yalnız inceleme için açıldı; teslim yapılamaz.
    replaced: Sorular son çalışmanızdan bu yana değişti. Yeni soruları cevaplarsanız önceki cevaplarınızın ve puanınızın yerine yenileri geçer.

  lti:
    platforms: Öğrenme platformları (LTI 1.3)
    platformsHelp: Moodle ya da Canvas gibi onaylanmış bir platformun öğrencileri ödevleri platformun içinden açar; puanları platformun not defterine gönderilir.
    dynamic: Otomatik kayıt
    dynamicHelp: Platform yöneticisi adresi dinamik kayıt formuna yapıştırır. Her adres tek kullanımlıktır ve bir gün geçerlidir.
    makeAddress: Kayıt adresi oluştur
    manual: Elle kayıt
    ours: Bunları platforma giriniz
    theirs: Platformun verdiklerini buraya giriniz
    launchUrl: Araç, yönlendirme ve içerik seçimi adresi
    loginUrl: Giriş başlatma adresi
    keysUrl: Açık anahtar kümesi adresi
    pem: Anahtarı indiremeyen platformlar için açık anahtar
    issuer: Platform kimliği (issuer)
    clientId: İstemci kimliği (Client ID)
    authUrl: Kimlik doğrulama isteği adresi
    tokenUrl: Erişim belirteci adresi
    deployments: Dağıtım kimlikleri (Deployment ID)
    deploymentsHelp: Tanınmayan bir dağıtım reddedilir ve onaylamanız için burada listelenir.
    notAdmitted: Onaylı değil
    admit: Onayla
    trust: Öğrencileri platformdaki öğrenci numarasına göre sınıf listeleriyle eşleştir
    trustHelp: Bunu yalnız öğrenciler platformda kendi numaralarını değiştiremiyorsa ve ilk girişlerinden önce işaretleyiniz. İşaretlenmezse her öğrenci derse yeni bir numarayla eklenir.
    remove: Bu platformu kaldır
    removeSure: Bağlantılarının çalışmayacağını ve artık puan gönderilmeyeceğini biliyorum. Öğrenci çalışmaları silinmez.
    registration: atalet kaydı
    registerSure: "Şu platform buraya öğrenci gönderebilecek ve puanlarını alabilecektir:"
    registered: Platform onaylandı. Şimdi yöneticisinin aracı platformda etkinleştirmesi gerekir.
    noCookie: Tarayıcınız bu etkinliğin ders sayfası içinde açılmasına izin vermiyor.
    newWindow: Yeni pencerede aç
    connect: atalet hesabınızı bağlayınız
    connectHelp: Bir kez giriş yapmanız yeterlidir; sonrasında bu platformdan doğrudan girersiniz. Hesabınız yoksa atalet yöneticisinden davet isteyiniz.
    connected: Hesabınıza giriş yapabilen platformlar
    disconnect: Platformlarla bağlantıyı kes
    choose: Bir ödev seçiniz
    chooseHelp: Bu bağlantı seçtiğiniz ödevi açar. Tarihler, deneme hakları ve görünürlük için atalet’teki ayarlar geçerlidir.
    use: Seç
    open: atalet’i yeni pencerede aç
    ready: Bu bağlantı her öğrenciye kendi sorularını verir.
    anothers: Ödev başka bir öğretim elemanına aittir; sonuçlarını burada yalnız o açabilir.
    noColumn: Platform bu bağlantı için not defterinde bir sütun bildirmedi; bu yüzden puan gönderilemez. Araca not gönderme izni veriniz ve etkinliği notlu yapınız.
    scores: Platforma puan gönderimi
    scoresHelp: Bir puan, öğrenci onu görebildiği anda gönderilir. Platforma erişilemezse puan iletilene kadar yeniden denenir. Reddedilen puan sizin işleminizi bekler.
    sent: Gönderildi
    waiting: Bekliyor
    refused: Reddedildi
    retrying: Yeniden denenecek
    someFailed: Bazı puanlar platforma ulaşmadı.
    resend: Bütün puanları yeniden gönder
