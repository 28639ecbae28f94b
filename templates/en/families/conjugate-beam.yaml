title: The conjugate beam
statement:
  prismatic: Its flexural rigidity is {{EI}} throughout.
  stepped: Its flexural rigidity changes at {{step}}, from $EI1$ on the left to $EI2$ on the right.
  find: Find the values asked for by the conjugate-beam method. A bending moment is positive where it stretches the bottom of the beam.
parts:
  theta: Slope at {{point}}
  y: Deflection at {{point}}
  M: Bending moment in the real beam at {{point}}
  slopeLeft: Slope just left of {{point}}
  slopeRight: Slope just right of {{point}}
steps:
  moments: Find the real beam’s bending moment at each marked point where it is not zero, from the side with the fewer unknowns, and draw its diagram.
  cantilever: Draw the conjugate beam. The fixed end $A$ becomes free, and the free end $B$ becomes fixed.
  simple: Draw the conjugate beam. A simple support at an end stays as it is, so the conjugate beam is simply supported too.
  overhanging: Draw the conjugate beam. The end support $A$ stays, the inner support $B$ becomes a hinge, and the free end $C$ becomes fixed.
  hinged: Draw the conjugate beam. The fixed end $A$ becomes free, the hinge $G$ becomes a support, and the end support $B$ stays.
  load: Load it with $w = M / EI$, downward where $M$ is positive and upward where it is negative. Its shear force is then the real slope, and its bending moment is the real deflection.
  loadUp: Load it with $w = M / EI$, upward where $M$ is positive and downward where it is negative. Its shear force is then the real slope, and its bending moment is the real deflection.
  jump: The load jumps where $EI$ changes. The subscript “left” marks its value just left of that point.
  parabolas: Under the uniform load, add the parabolic segment between the curve and its chord. Over a length $L$ its height is $q * L^2 / (8 * EI)$, and its area is two thirds of the length times the height and acts at the middle.
  leftOfHinge: Cut the conjugate beam just left of $G$. The part toward the free end $A$ gives the shear force and the bending moment, which are the slope and the deflection there.
  areas: Between neighbouring points, split the load into triangles, one for each end value. Each acts at its centroid, in the direction of the load.
  onCantilever: Draw the conjugate beam’s free body. The shear force and the moment at its fixed end are the slope and the deflection at $B$.
  onSimple: Draw the conjugate beam’s free body. The shear forces at its ends are the slopes there.
  onOverhanging: Draw the conjugate beam’s free body. Moments about the hinge $B$, for the part to its left, give the slope at $A$. The whole beam then gives the slope and the deflection at $C$.
  atCut: Cut it at {{point}}. The bending moment there is the deflection.
  atEnd: For the deflection at the end, return to the whole conjugate beam.
  beyondHinge: The part to the right of $G$ carries the same moment there. Its shear force differs, as the slope does across the real hinge.
figure:
  conjugateLoad: This is the conjugate beam. Its load is the bending moment divided by the flexural rigidity, positive downward.
  conjugateLoadUp: This is the conjugate beam. Its load is the bending moment divided by the flexural rigidity, positive upward.
mistakes:
  stiffnessChangeIgnored: used the flexural rigidity of the left part for the whole beam
  parabolaOmitted: drawn the moment diagram as a straight line under the uniform load
  supportsUnchanged: left the conjugate beam fixed at the same end as the real beam
  hingeSlopeContinuous: taken the slope to be the same on both sides of the hinge
