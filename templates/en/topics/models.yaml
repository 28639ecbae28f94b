# Solutions made from a model alone, and the report of `atalet solve`. A result's key with _ serves R_A, R_B and so on.
model:
  givens: "Given: {{unsaid_}}."
  step: Work out {{quantity}}.
  slip: made a slip that your instructor has foreseen
  quantity: Quantity
  value: Value
  otherShape: Its area, centroid and own moments of inertia are found from tables or by integration.
  ownProduct: This is the piece’s product of inertia about its own centroidal axes. It is zero for a piece that is symmetric about either of those axes.
  firstMoments: A first moment is the area times the distance of its centroid from the axis.
  product: Each piece adds its own product of inertia, and its area times both coordinates of its centroid.
  toCentroid: Move the whole area back to its centroidal axes, by subtracting the transfer term.
  polar: A polar moment is the sum of the moments of inertia about two perpendicular axes through the point.
  radii: A radius of gyration follows from $I = A * k^2$.
  moduli: A section modulus is the centroidal moment of inertia divided by the distance to the outermost fibre.
  normalStress: The normal stress is uniform from the normal force, and from the moment it grows with the height above the centroid. A sagging moment compresses the top.
  shearStress: The shear stress at a level needs the width there, and the first moment about the neutral axis of the area above it.
  circle: Find the centre and the radius of Mohr’s circle.
  principal: The principal values are where the circle cuts the horizontal axis.
  angle: The principal direction is turned through half the angle on the circle.
  turn: Apply the equations of transformation, which take twice the angle through which the axes turn.
  resultants: Replace each distributed load by its resultant, and a trapezoid by two triangles. Positions are from the left end.
  solved: These values come from solving the whole model, by equilibrium and, where that is not enough, by compatibility.
  diagrams: The diagrams show the whole solution.
  title:
    section: Properties of a section
    inertia: Principal moments of inertia
    stress: Plane stress
    beam: Analysis of a beam
    bars: Analysis of a system of bars
    frame: Analysis of a plane frame
  signs:
    section: The axes $x'$ and $y'$ pass through the centroid. Angles are counterclockwise from $x$, and tension is positive.
    inertia: The product of inertia is {{tex "\int xy\,dA"}}, and angles are counterclockwise from $x$.
    stress: Tension is positive, $txy$ is positive upward on the right face, and angles are counterclockwise from $x$.
    beam: A sagging moment is positive. The shear force is positive where the resultant of the forces to the left of the section is upward. Deflection is positive downward, and slope clockwise. Where a value jumps, it is taken just right of the point, and at the beam’s right end just left of it.
    bars: Tension and lengthening are positive. Displacements are positive to the right and downward.
    frame: Tension is positive. A moment is positive where it stretches the dashed side of a member, and the shear force is its rate of change along the member.

results:
  Sx: First moment about $x$
  Sy: First moment about $y$
  Ixy: Product of inertia about $x$ and $y$
  kxc: Radius of gyration about $x'$
  kyc: Radius of gyration about $y'$
  Wtop: Section modulus for the top fibre
  Wbottom: Section modulus for the bottom fibre
  Iu: Moment of inertia about the turned axis $u$
  Iv: Moment of inertia about the turned axis $v$
  Iuv: Product of inertia about $u$ and $v$
  sigmatop: Normal stress at the top fibre
  sigmabottom: Normal stress at the bottom fibre
  taumax: Greatest shear stress
  s1: Greater principal stress
  s2: Lesser principal stress
  tmax: Greatest shear stress in the plane
  theta1: Angle to the direction of $s1$
  su: Normal stress along the turned axis $u$
  sv: Normal stress along the turned axis $v$
  tuv: Shear stress on the turned faces
  Mmax: Greatest bending moment
  Mmin: Least bending moment
  xMmax: Position of the greatest moment
  xMmin: Position of the least moment
  Vmax: Greatest shear force
  Vmin: Least shear force
  ymax: Greatest deflection
  xymax: Position of the greatest deflection
  R_: Vertical reaction
  H_: Horizontal reaction
  MR_: Reaction moment
  M_: Bending moment
  V_: Shear force
  N_: Normal force
  Nfrom_: Normal force at the bar’s first end
  Nto_: Normal force at the bar’s second end
  y_: Deflection
  theta_: Slope
  b_: Width of the section
  S_: First moment of the area above the level
  sigma_: Normal stress
  tau_: Shear stress
  epsilon_: Strain
  epsilont_: Lateral strain
  DeltaL_: Change of length
  DeltaV_: Change of volume
  u_: Horizontal displacement
  v_: Vertical displacement

mistakes:
  modelAngleNotDoubled: used the angle itself where the equations of transformation take twice the angle
