figure:
  circleMeasures: Merkezi {{centre}} değerinde, yarıçapı {{radius}}, X noktasından başlayarak gösterilen açı ise {{angle}} kadardır.
