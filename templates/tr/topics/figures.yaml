figure:
  circleMeasures: Merkezinin apsisi {{centre}}, yarıçapı {{radius}}, X noktasından ölçülen açı {{angle}} değerindedir.
