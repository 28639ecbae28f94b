mistakes:
  angleNotDoubled: bağıntılarda ve Mohr çemberinde açının iki katı yerine kendisini kullanmış
  turnedWrongWay: eksenleri ters yönde döndürmüş
figure:
  mohrTurned: Döndürülmüş U noktasında atalet momenti {{Iu}}, çarpım atalet momenti {{Iuv}} değerindedir. Karşısındaki noktada atalet momenti {{Iv}} değerindedir.
