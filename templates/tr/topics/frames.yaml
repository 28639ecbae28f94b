frame:
  positive: Pozitif iç kuvvetler
  compressionSide: Momentler basınç tarafına çizilmiştir
figure:
  frame: Düzlem bir çerçeve. Uzunluklar {{unit}} cinsindendir; noktalar (yatay; düşey) olarak verilmiştir.
  frameFreeBody: Düzlem bir çerçeveden alınmış serbest cisim. Uzunluklar {{unit}} cinsindendir; noktalar (yatay; düşey) olarak verilmiştir.
  frameJoint: "{{x}} konumunda {{name}} noktası."
  frameMembers: "Çubuklar: {{members}}. Bir çubuğun ilk noktasından ikincisine giderken kesikli çizgi sağda kalır."
  frameSlider: "{{x}} konumunda, yalnız yatay hareketi önleyen {{name}} mesnedi."
  frameSpread: "{{member}} çubuğunun tüm uzunluğu boyunca {{direction}} etkiyen, {{size}} şiddetinde düzgün yayılı yük."
  frameResultant: "{{member}} çubuğunun ortasında {{direction}} etkiyen {{size}} bileşkesi."
  frameLeaning: "yatayla {{slope}} açı yaparak {{vertical}} ve {{horizontal}}"
  frameCut: "{{member}} çubuğu {{name}} noktasının yanından kesilmiştir; iç kuvvetler kesite pozitif yönde etkir."
  frameSigns: Kesikli çizgisi altta olan bir çubuk parçası. Pozitif normal kuvvetler uçlarını çeker. Pozitif kesme kuvveti sol uçta yukarı, sağ uçta aşağı doğrudur. Pozitif momentler alt tarafta çekme oluşturur.
  frameEnds: "{{member}} çubuğunun başında {{start}}, sonunda {{end}} değerindedir."
  framePeak: "{{name}} noktasından {{x}} uzaklıkta {{value}} ekstremum değerini alır."
