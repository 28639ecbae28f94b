pages:
  key: Key for marking
  keyHelp: Each answer follows its label on the student’s sheet. Keep this from the students.
  aboutKey: Each student’s answers on a few lines, for marking by hand.
  allSheets: All sheets
