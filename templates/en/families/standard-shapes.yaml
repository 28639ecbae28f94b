title: Moments of inertia of standard shapes
statement:
  symmetric: It is symmetric about the $y$ axis.
  centroidal: The axes $x'$ and $y'$ pass through its centroid $C$, parallel to $x$ and $y$. Use the formulas for standard shapes to find the properties listed, ending with its polar moments about $C$ and about $O$.
  ring: A tube has the ring section shown. Find its area, its moment of inertia about the diameter $x'$, its polar moment about its centre $C$, and its moment of inertia about the tangent $x$.
  sector: The shaded area is a circular sector with its centre at $O$, symmetric about the $x$ axis. The whole angle between its straight sides is {{theta}}.
  ellipse: The shaded area is an ellipse with its centre at $O$.
  halfEllipse: The shaded area is half of an ellipse whose centre is $O$.
  quarterEllipse: The shaded area is a quarter of an ellipse whose centre is $O$.
  parabola: The shaded area is a parabolic segment with its vertex on the $y$ axis.
  halfParabola: The shaded area is half of a parabolic segment with its vertex on the $y$ axis.
  spandrel: The shaded area is a parabolic spandrel with its vertex at $O$.
  area: Use the formulas for standard shapes to find its area, its moments of inertia about $x$ and $y$, and its polar moment about $O$.
  areaAndCentroid: Use the formulas for standard shapes to find its area, the position of its centroid, its moments of inertia about $x$ and $y$, and its polar moment about $O$.
  thenCentroidal: Then find its moment of inertia about the horizontal axis $x'$ through its centroid.
  thenRadius: Then find its polar radius of gyration about $O$.
steps:
  polarAtCentroid: The polar moment about the centroid $C$ is the sum of the moments of inertia about two perpendicular axes through it.
  polarToOrigin: The parallel-axis theorem holds for polar moments too, with the straight distance $d$ from $C$ to $O$.
  toCentroid: Move from the $x$ axis to the centroidal axis by the parallel-axis theorem. In this direction the transfer term is subtracted.
  bore: A diameter crosses the wall twice, so the inner diameter is two thicknesses less than the outer.
  ring: A ring is a circle less a smaller one with the same centre, so their areas and their moments of inertia are subtracted.
  ringPolar: Every diameter has the same moment of inertia, so the polar moment is twice that.
  toTangent: The tangent is one outer radius from the centre. Move to it by the parallel-axis theorem.
  halfAngle: A sector’s formulas use half of its angle, $alpha$. Outside a sine or a cosine it must be in radians, written $alpha_r$.
  sector: Find the area. The centroid lies on the axis of symmetry.
  sectorMoments: The formulas for the two axes through the centre differ only in a sign. The minus belongs to the axis of symmetry.
  ellipse: The figure gives the full axes, {{w}} and {{h}}. The formulas use the semi-axes.
  halfEllipse: The width {{w}} is a full axis, and the height {{b}} is a semi-axis. The centroid is placed as in a half circle of radius $b$.
  quarterEllipse: The straight sides are the semi-axes, {{a}} and {{b}}. The centroid is as high as in a quarter circle of radius $b$.
  ellipseMoments: The semi-axis perpendicular to the axis is the one that is cubed. Each quarter of an ellipse holds a quarter of its moment of inertia.
  parabola: A parabolic segment fills two thirds of the rectangle around it, which here is $2 * b$ wide. Its centroid is two fifths of the way up from its base.
  halfParabola: Half of a parabolic segment fills two thirds of the rectangle around it. Its centroid is two fifths of the way up from its base.
  spandrel: A parabolic spandrel fills a third of the rectangle around it. Its centroid is three tenths of the way up from its base.
  parabolaMoments: Take the formulas for the base and for the vertical axis through the vertex. The size perpendicular to the axis is the one that is cubed.
mistakes:
  polarShiftOneWay: moved the polar moment by the vertical distance alone, instead of the whole distance between the two points
  wallTakenOnce: subtracted the wall’s thickness from the diameter once instead of twice
  sectorWholeAngle: used the sector’s whole angle where the formulas take half of it
  sectorAngleInDegrees: left the sector’s angle in degrees where the formulas need radians
  centroidOfArcLine: used the centroid of a circular arc in place of that of the sector
  ellipseFullAxes: used a full axis of the ellipse as a semi-axis
  wholeEllipseFormula: used the formula of a whole ellipse for a part of one
  parabolaSpandrelSwapped: used the formulas for the area on the other side of the parabola
  parabolaCentroidFromTop: measured the centroid of the parabolic area from its top instead of its base
