material:
  steel: الفولاذ
  aluminium: الألمنيوم
  copper: النحاس
