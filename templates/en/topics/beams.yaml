chain:
  hinged: A beam is fixed at $A$, has a hinge at $G$ and rests on a roller support at $B$.
  loads: It carries the loading shown, and its own weight is negligible.
  signs: In this problem a deflection is positive downward, and a slope is positive clockwise and is given in radians.
  signsUp: In this problem a deflection is positive upward, and a slope is positive counterclockwise and is given in radians.
  lengths: The lengths $L1$, $L2$, … are those in the figure, from left to right.
  forces: The force on the left is {{P1}}, and the one on the right is {{P2}}.
  uniform: The uniform load is {{q}}. The resultant of any length of it acts at the middle of that length.
  triangle: The triangular load rises to {{q}}. Its resultant is its area, and acts a third of its length from the high end.
  elasticLine: Draw the elastic line, with the deflections greatly enlarged. It meets every support, and curves like a bowl where the moment is positive and like a dome where it is negative.
figure:
  beamStation: The point {{name}} at {{x}}.
  beamStretch: From {{from}} to {{to}}, the flexural rigidity is {{rigidity}}.
mistakes:
  uniformArmNotHalved: used the whole length of a uniform load as its arm instead of half of it
  wallMomentOmitted: left the moment of the fixed support out of the bending moment
