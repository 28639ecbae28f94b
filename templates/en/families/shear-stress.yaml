title: Shear stress in a beam
statement:
  force: The vertical shear force at the section is {{V}}.
  belowTop: The point $K$ is {{e}} below the top.
  underFlange: The point $K$ is in the web, just under the top flange.
  findAtK: Find the shear stress at $K$ and the greatest shear stress in the section, with the section’s properties that they need.
  findCritical: Find the greatest shear force and the greatest shear stress in the beam, with the section’s properties that this needs.
  sizes: Take first moments about the neutral axis. Give the size of each answer, without a sign.
steps:
  formula: On a horizontal cut, the shear stress has the size $tau = V * S / (I * b)$. Here $b$ is the width of the cut, and $S$ is the first moment, about the neutral axis, of the area on one side of it.
  strip: Above $K$ lies a strip of depth {{e}}.
  flange: Above $K$ lies the top flange.
  inFlange: Just above $K$ the first moment is the same, but the cut is as wide as the flange, so the formula gives a much smaller stress.
  halfRectangle: Cut along the neutral axis. Above it lies half of the rectangle, with its centroid a quarter of the depth away.
  halfI: Cut along the neutral axis. Above it lie the top flange and half of the web, so add their first moments.
  belowAxis: Cut along the neutral axis. The areas on its two sides have first moments of the same size, so take the simpler one, which is the part of the web below it.
  greatest: Here $S$ is greatest, and so is the stress.
  parabola: The distribution is a parabola, whose peak is one and a half times the average $V / A$.
  flangedDistribution: The distribution is made of parabolas, and jumps where the width does.
parts:
  S_K: First moment of the area above $K$
  S_C: First moment of the area above the neutral axis
  tau_K: Size of the shear stress at $K$
  taumax: Size of the greatest shear stress
  greatestShear: Greatest shear force
mistakes:
  averageShearStress: divided the shear force by the area, which gives the average stress and not the greatest
  flangeWidthForWeb: divided by the width of the flange instead of the thickness of the web
  firstMomentAboutCut: taken the first moment about the cut instead of about the neutral axis
  firstMomentArmToEdge: measured the arm of the first moment to the area’s outer edge instead of to its centroid
  firstMomentOfFlangeOnly: left the web out of the first moment at the neutral axis
