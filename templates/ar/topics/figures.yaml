figure:
  circleMeasures: يقع مركزها عند {{centre}}، ونصف قطرها {{radius}}، والزاوية المبيّنة ابتداءً من X تساوي {{angle}}.
