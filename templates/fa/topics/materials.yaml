material:
  steel: فولاد
  aluminium: آلومینیوم
  copper: مس
