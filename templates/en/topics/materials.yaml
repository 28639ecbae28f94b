material:
  steel: steel
  aluminium: aluminium
  copper: copper
