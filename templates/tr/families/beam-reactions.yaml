title: Kirişte mesnet tepkileri
statement:
  simple: Şekildeki basit kirişte $A$ sabit mesnet, $B$ kayıcı mesnettir.
  overhanging: Şekildeki çıkmalı kirişte $A$ sabit mesnet, $B$ kayıcı mesnettir.
  cantilever: Şekildeki konsol kirişin $A$ ucu ankastre, $B$ ucu serbesttir.
  hinged: Şekildeki kiriş, $G$ noktasında bir mafsalla birleştirilmiş iki parçadan oluşmaktadır.
  find: Kiriş gösterilen yükleri taşımaktadır; kendi ağırlığı ihmal edilecektir. Kirişe etkiyen mesnet tepkilerinden istenenleri bulunuz.
