title: Deflection by integration
statement:
  find: It is made of steel with {{E}}, and its cross-section has {{I}}. Integrate the equation of the elastic line, and find the values asked for.
parts:
  theta: Slope at {{point}}
  y: Deflection at {{point}}
  xymax: Distance of the greatest deflection from $A$
  ymax: Greatest deflection
steps:
  moment: Write the bending moment at a distance $x$ from the left end, from what acts to the left of it. It is positive where it stretches the bottom of the beam.
  brackets: A term in angle brackets is zero wherever what is inside them is negative (Macaulay’s method), so one expression serves the whole beam.
  cancelled: The term of the uniform load runs on to the right end, so an equal upward load is added from where the real one stops.
  triangle: The load to the left of the section is a triangle whose height is in proportion to $x$, and its arm is $x / 3$.
  integrate: With $y$ downward, the equation of the elastic line has a minus sign. Integrate it once for the slope and again for the deflection. Each integration brings a constant.
  integrateUp: With $y$ upward, the equation of the elastic line has no minus sign. Integrate it once for the slope and again for the deflection. Each integration brings a constant.
  onSupports: The boundary conditions give the constants. The beam does not deflect at either support, so $A$ gives $C2$ and then $B$ gives $C1$.
  wallAtOrigin: The boundary conditions give the constants. At the fixed support the beam neither turns nor deflects, and every term in $x$ is zero there, so both constants are zero.
  wallAtEnd: The boundary conditions give the constants. At the fixed support, which is the right end, the slope is zero, which gives $C1$. So is the deflection, which then gives $C2$.
  greatest: The deflection is greatest where the slope is zero. That is not under the force, but in the longer part of the span, where the term in angle brackets is zero.
  stiffness: Find the flexural rigidity, in the units of the beam’s forces and lengths.
  evaluate: Put each point’s $x$ into the first integral for its slope, and into the second for its deflection.
mistakes:
  divisorDropped: divided a term by its new power when integrating, and dropped the divisor that it already had
  negativeBracketKept: kept the term of a load that lies to the right of the point
  loadNotCancelled: let the term of the distributed load run on past the end of the load
  constantNotIntegrated: left the first constant of integration out of the deflection
  deflectionPeakUnderLoad: assumed that the deflection is greatest under the force
