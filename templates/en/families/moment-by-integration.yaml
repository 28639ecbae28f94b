title: Moments of inertia by integration
statement:
  triangle: The shaded triangle is bounded by the two axes and the line shown.
  underCurve: The shaded area lies between the curve shown and the $x$ axis.
  spandrel: The shaded spandrel lies under the curve shown, whose constant $c$ is fixed by the dimensions.
  besideCurve: The shaded area is bounded by the curve shown, the $y$ axis and the line $y = h$.
  betweenCurves: The shaded area lies between the graphs of $y1$ and $y2$, which meet at $O$ and at $x = b$.
  circle: The curved edge of the shaded area is circular, with its centre at $O$.
  ring: The shaded area lies between two circles with their centres at $O$.
  find: By integration, find its area and its moments of inertia about $x$ and $y$. Then find its polar moment about $O$.
  findPolar: By integration, find its area and its polar moment about $O$. From these find its moment of inertia about $x$ and its polar radius of gyration.
steps:
  constant: The curve passes through the corner where $x = b$ and $y = h$, which gives its constant.
  verticalStrip: Take a thin vertical strip at $x$. It runs from the $x$ axis up to the boundary, so its length is $y$.
  horizontalStrip: Take a thin horizontal strip at the height $y$. It runs from the $y$ axis to the boundary, so solve the boundary’s equation for its length $x$.
  stripBetween: Take a thin vertical strip at $x$. It runs from the lower boundary $y1$ to the upper boundary $y2$.
  substitute: The integrals are simplest in {{ratio}}, which runs from zero to one.
  area: Add up the areas of the strips.
  parallel: The strip is parallel to the {{axis}} axis, so all of it is at the one distance {{distance}} from that axis.
  perpendicular: The strip’s points are at different distances from the {{axis}} axis, so its area cannot be multiplied by one distance squared.
  oneRectangle: Treat it as a thin rectangle with its base on that axis.
  twoRectangles: Treat it as the difference of two thin rectangles with their bases on that axis.
  thinRing: Take a thin circular strip of radius $rho$ about $O$. Its area is its length times its thickness, and its length is $rho$ times the angle that it spans, in radians.
  ringMoments: The whole strip is at the one distance $rho$ from $O$, so it gives the polar moment directly.
  halfOfPolar: In each quadrant the area lies in the same way about both axes, so $Ix = Iy$. Their sum is the polar moment.
mistakes:
  verticalStripArm: multiplied a vertical strip’s area by the square of its top’s height, as if all of it were at that height
  horizontalStripArm: multiplied a horizontal strip’s area by the square of its length, as if all of it were at its far end
  stripOwnMomentOmitted: placed the strip’s area at its middle and left out its own moment of inertia
  stripAboutItsMiddle: used the strip’s moment of inertia about its own centroidal axis in place of the one about its base
  stripLengthCubed: cubed the strip’s length instead of subtracting the cubes of the heights of its ends
  otherSideOfCurve: integrated over the area on the other side of the boundary
  lowerCurveIgnored: taken the strip down to the axis instead of stopping at the lower boundary
  integralsSwapped: swapped the integrals for the two axes
  wholeCircleIntegrated: taken the strip round a whole circle where the area is only a part of one
