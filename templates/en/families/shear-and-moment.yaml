title: Shear force and bending moment
statement:
  find: Draw the diagrams of the shear force $V$ and the bending moment $M$, and find the values asked for, with their signs.
  signs: Take $V$ as positive where the forces to the left of the section have an upward resultant, and $M$ as positive where it stretches the bottom of the beam.
  origin: Measure $x$ from the left end of the beam.
parts:
  V: Shear force at {{point}}
  M: Bending moment at {{point}}
  Vmax: Greatest positive shear force
  Vmin: Most negative shear force, with its sign
  Mmax: Greatest positive bending moment
  Mmin: Most negative bending moment, with its sign
  xMmax: Position of the greatest positive moment
steps:
  moments: From each point to the next, $M$ changes by the area of the diagram of $V$ between them.
  jump: A clockwise couple raises it suddenly, and a counterclockwise one lowers it.
  check: As a check, the moment must come back to zero just past the right end.
  uniformPeak: The moment is greatest where $V$ passes through zero. To the right of {{point}}, $V$ falls by $q$ in each unit of length. Find where it reaches zero, and then the moment there.
  trianglePeak: The moment is greatest where $V$ passes through zero. To the right of {{point}}, $V$ falls by the area of the load, which grows with the square of the distance. Find where it reaches zero, and then the moment there.
  beyond: Its distance from {{point}} is $d$.
  straightPeak: With no distributed load the diagram of $M$ is made of straight lines, so its greatest value is one of those just found.
  walkShears: From left to right, $V$ jumps by each force and falls by the area of any distributed load. A value is taken just right of its point, unless its subscript says left.
  drawAndRead: Draw both diagrams, and read the extreme values from them.
mistakes:
  wholeLoadAtSection: counted the whole distributed load at a section that cuts through it
  peakIntensityAtSection: used the peak of the triangular load in place of its intensity at the section
  zeroShearFromLoadStart: measured the point of zero shear from the start of its stretch instead of from the left end
  momentPeakAtMidspan: assumed that the moment is greatest at the middle of the span
