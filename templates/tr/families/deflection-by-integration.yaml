title: İntegrasyon yöntemiyle sehim
statement:
  find: Kiriş çelikten yapılmıştır; elastisite modülü {{E}}, kesitinin atalet momenti {{I}} olarak verilmiştir. Elastik eğri denklemini integre ederek istenen değerleri bulunuz.
parts:
  theta: "{{point}} noktasında dönme"
  y: "{{point}} noktasında sehim"
  xymax: En büyük sehimin $A$ noktasına uzaklığı
  ymax: En büyük sehim
steps:
  moment: Sol uçtan $x$ uzaklıktaki eğilme momenti, kesitin solundaki yük ve tepkilerle yazılır. Alt liflerde çekme oluşturan moment pozitiftir.
  brackets: Açılı parantezli bir terim, parantezin içi negatif olduğunda sıfırdır (Macaulay yöntemi); böylece tek bir ifade bütün kiriş için geçerli olur.
  cancelled: Yayılı yükün terimi sağ uca kadar sürdüğünden, gerçek yükün bittiği yerden başlayan, yukarı yönlü eşit bir yük eklenir.
  triangle: Kesitin solundaki yük, yüksekliği $x$ ile orantılı bir üçgendir ve moment kolu $x / 3$ olur.
  integrate: $y$ aşağı doğru pozitif olduğundan elastik eğri denkleminde eksi işareti bulunur. Denklem bir kez integre edilince dönme, bir kez daha integre edilince sehim elde edilir. Her integrasyonda bir sabit eklenir.
  integrateUp: $y$ yukarı doğru pozitif olduğundan elastik eğri denkleminde eksi işareti bulunmaz. Denklem bir kez integre edilince dönme, bir kez daha integre edilince sehim elde edilir. Her integrasyonda bir sabit eklenir.
  onSupports: Sabitler sınır koşullarından bulunur. İki mesnette de sehim sıfırdır; $A$ mesnedinden $C2$, sonra $B$ mesnedinden $C1$ elde edilir.
  wallAtOrigin: Sabitler sınır koşullarından bulunur. Ankastre mesnette dönme de sehim de sıfırdır; $x$ içeren bütün terimler orada sıfır olduğundan iki sabit de sıfırdır.
  wallAtEnd: Sabitler sınır koşullarından bulunur. Sağ uçtaki ankastre mesnette dönmenin sıfır olmasından $C1$, sehimin sıfır olmasından da $C2$ elde edilir.
  greatest: Sehim, dönmenin sıfır olduğu yerde en büyüktür. Bu yer kuvvetin altında değil, açılı parantezli terimin sıfır olduğu uzun parçadadır.
  stiffness: Eğilme rijitliği, kirişin kuvvet ve uzunluk birimleriyle hesaplanır.
  evaluate: Her noktanın $x$ değeri, dönme için birinci, sehim için ikinci integralde yerine konur.
mistakes:
  divisorDropped: integral alırken terimi yeni üssüne bölüp önceki paydasını unutmuş
  negativeBracketKept: noktanın sağında kalan bir yükün terimini de hesaba katmış
  loadNotCancelled: yayılı yükün terimini, yükün bittiği yerden sonra da sürdürmüş
  constantNotIntegrated: sehim ifadesinde birinci integrasyon sabitini unutmuş
  deflectionPeakUnderLoad: en büyük sehimin kuvvetin altında olduğunu varsaymış
