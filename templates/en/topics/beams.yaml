chain:
  hinged: A beam is fixed at $A$, has a hinge at $G$ and rests on a roller support at $B$.
  loads: It carries the loading shown, and its own weight is negligible.
  signs: In this problem a deflection is positive downward, and a slope is positive clockwise and is given in radians.
  signsUp: In this problem a deflection is positive upward, and a slope is positive counterclockwise and is given in radians.
  elasticLine: Draw the elastic line, with the deflections greatly enlarged. It meets every support, and curves like a bowl where the moment is positive and like a dome where it is negative.
figure:
  beamStation: The point {{name}} at {{x}}.
  beamStretch: From {{from}} to {{to}}, the flexural rigidity is {{rigidity}}.
mistakes:
  uniformArmNotHalved: used the whole length of a uniform load as its arm instead of half of it
  wallMomentOmitted: left the moment of the fixed support out of the bending moment
