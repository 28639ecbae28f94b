title: First moments and the centroid
statement:
  trapezoid: The shaded area is a trapezoid.
  builtUp: The section shown is built up of rectangles.
  plate: A plate is cut to the shaded shape.
  acrossAxes: The shaded plate lies on both sides of each axis. Coordinates are positive to the right and upward.
  find: Find its area, its first moments {{tex "S_x = \int y\,dA"}} and {{tex "S_y = \int x\,dA"}}, and the coordinates of its centroid.
  flanged: The beam section shown is symmetric about the $y$ axis. Find its area, its first moment about the $x$ axis at its base, and the height of its centroid. Then find the first moment of the top flange alone about the horizontal axis $x'$ through the section’s centroid.
parts:
  Sx: First moment about $x$
  Sy: First moment about $y$
  Sf: First moment of the top flange about $x'$
steps:
  signs: A centroid to the left of the $y$ axis or below the $x$ axis has a negative coordinate.
  coordinates: The whole area, placed at its centroid $C$, has the same first moments. So each coordinate is the first moment about the other axis divided by the area.
  height: The centroid $C$ lies on the axis of symmetry. Its height is the first moment about the base divided by the area.
  flange: Multiply the flange’s area by the distance from its own centroid to the $x'$ axis. The rest of the section has an equal and opposite first moment about that axis.
  trapezoidCheck: Check the height with the formula for a trapezoid whose top is $a$ and whose base is $b$.
  sums: The area and each first moment are sums of the table. The first moment about $x$ takes the $y$ coordinates.
mistakes:
  triangleAreaNotHalved: left out the half in the area of a triangle
  centroidFromOwnAxisMoment: found a coordinate of the centroid from the first moment about the wrong axis
  centroidsAveraged: averaged the pieces’ centroids without weighting them by their areas
  pieceCoordinateUnsigned: taken a piece’s negative coordinate as positive
  flangeArmFromBase: measured the flange’s distance from the base instead of from the centroidal axis
