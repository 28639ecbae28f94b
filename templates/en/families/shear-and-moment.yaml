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
  cutLeft: Cut the beam at $C$ and keep the part to the left, with $V_C$ and $M_C$ in their positive directions. They balance its vertical forces and its moments about $C$.
  cutRight: Cut the beam at $C$ and keep the part to the right, which has no reactions. On this face a positive $V_C$ acts upward and a positive $M_C$ clockwise. They balance its vertical forces and its moments about $C$.
  uniformCut: Only the length of the distributed load that lies on this part counts.
  triangleCut: The load on this part is a smaller triangle, whose height is in proportion to its length.
  shears: For the diagram of $V$, go from left to right. It jumps by each force, in the force’s direction, and falls by the area of any distributed load. Each value is taken just right of its point. The subscript $L$ means just left of the point, and the value at the beam’s right end is taken there too.
  moments: From each point to the next, $M$ changes by the area of the diagram of $V$ between them.
  jump: A clockwise couple raises it suddenly, and a counterclockwise one lowers it.
  wall: The moment of the fixed support, $MR_A$, is such a couple. The bending moment beside it has the subscript $R$ on its right, or $L$ on its left.
  check: As a check, the moment must come back to zero just past the right end.
  uniformPeak: The moment is greatest where $V$ passes through zero. To the right of {{point}}, $V$ falls by $q$ in each unit of length. Find where it reaches zero, and then the moment there.
  trianglePeak: The moment is greatest where $V$ passes through zero. To the right of {{point}}, $V$ falls by the area of the load, which grows with the square of the distance. Find where it reaches zero, and then the moment there.
  beyond: Its distance from {{point}} is $d$.
  straightPeak: With no distributed load the diagram of $M$ is made of straight lines, so its greatest value is one of those just found.
  diagrams: Draw both diagrams under the beam. At every point, $V$ is the rate at which $M$ changes along the beam.
  extremes: Read the extreme values from the diagrams.
mistakes:
  wholeLoadAtSection: counted the whole distributed load at a section that cuts through it
  peakIntensityAtSection: used the peak of the triangular load in place of its intensity at the section
  zeroShearFromLoadStart: measured the point of zero shear from the start of its stretch instead of from the left end
  momentPeakAtMidspan: assumed that the moment is greatest at the middle of the span
