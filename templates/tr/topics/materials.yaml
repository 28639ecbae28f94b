material:
  steel: çelik
  aluminium: alüminyum
  copper: bakır
