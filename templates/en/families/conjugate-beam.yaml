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
  jump: The load jumps where $EI$ changes. The subscript $L$ marks its value just left of that point.
  triangles: Replace the load by resultants. Between two neighbouring points, take a triangle on each end value that is not zero. Its area acts a third of the length from that end, and upward if it is negative.
  trianglesUp: Replace the load by resultants. Between two neighbouring points, take a triangle on each end value that is not zero. Its area acts a third of the length from that end, and downward if it is negative.
  parabolas: Under the uniform load, add the parabolic segment between the curve and its chord. Over a length $L$ its height is $q * L^2 / (8 * EI)$, and its area is two thirds of the length times the height and acts at the middle.
  aboutSupport: The slope at $A$ is the conjugate beam’s reaction there. Take moments about $B$ to find it.
  aboutHinge: The slope at $A$ is the conjugate beam’s reaction there. The hinge $B$ passes on no moment, so take moments about it for the part to its left.
  slopes: The slope at a point is the conjugate beam’s shear force there. Find it from the part on the side of $A$.
  deflections: The deflection at a point is the conjugate beam’s bending moment there. Find it from the same side, and convert it to the unit asked for.
  leftOfHinge: Cut the conjugate beam just left of $G$. The part toward the free end $A$ gives the shear force and the bending moment, which are the slope and the deflection there.
  endReaction: The part to the right of $G$ must give the same bending moment at $G$. That fixes the shear force at $B$, which is the slope there.
  rightOfHinge: Find the shear force just right of $G$ from the same part. It jumps at the conjugate beam’s support, as the slope does at the real hinge.
figure:
  conjugateLoad: This is the conjugate beam. Its load is the bending moment divided by the flexural rigidity, positive downward.
  conjugateLoadUp: This is the conjugate beam. Its load is the bending moment divided by the flexural rigidity, positive upward.
mistakes:
  stiffnessChangeIgnored: used the flexural rigidity of the left part for the whole beam
  parabolaOmitted: drawn the moment diagram as a straight line under the uniform load
  supportsUnchanged: left the conjugate beam fixed at the same end as the real beam
  hingeSlopeContinuous: taken the slope to be the same on both sides of the hinge
