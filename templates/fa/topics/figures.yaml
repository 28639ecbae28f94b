figure:
  circleMeasures: مرکز آن در {{centre}}، شعاع آن {{radius}} و زاویهٔ نشان‌داده‌شده از X برابر {{angle}} است.
