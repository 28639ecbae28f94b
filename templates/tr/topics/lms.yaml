lms:
  choose: Her soruda bir seçenek işaretleyiniz.
  numberOnly: Yalnızca sayıyı, 0–9 rakamlarıyla yazınız; birim ve binlik ayırıcı yazmayınız.
  moodle:
    typing: Ondalık ayırıcı olarak virgül değil nokta kullanınız (örneğin <bdi dir="ltr">-12.5</bdi>). <bdi dir="ltr">3,4×10<sup>6</sup></bdi> sayısını <bdi dir="ltr">3.4e6</bdi> biçiminde yazınız.
    alone: Puan, alt sorulara eşit olarak dağıtılır. Her alt soru ayrı değerlendirilir; bu yüzden sonraki işlemlere taşınan bir hata yeniden puan kaybettirir.
  canvas:
    only: "Bu soruda yalnızca şu isteniyor:"
    multiple: "Cevabı {{unit}} değerinin katı olarak veriniz. Örneğin {{example}} için {{typed}} yazınız."
    typing: Sayıyı, üslü gösterim kullanmadan, bütün basamaklarıyla yazınız. Ondalık ayırıcı, Canvas’ı kullandığınız dile bağlıdır; Türkçede virgül, İngilizcede noktadır. Kutudan çıktığınızda görünen sayıyı kontrol ediniz.
    precision: Cevabı, gösterilen birimle ve en az {{figures}} anlamlı basamakla yazınız; ara işlemlerde en az {{working}} anlamlı basamak kullanınız.
    oneTurn: Mutlak değeri 360°’den küçük bir açı yazınız.
    alone: Başka sorular buna benzese de verileri farklı olabilir.
