title: The product of inertia
statement:
  fromCentroid: The shaded area is {{A}}, and its product of inertia about the centroidal axes $x'$ and $y'$ is {{Ixyc}}. Find the coordinates of its centroid $C$, with their signs, and its product of inertia about the parallel axes $x$ and $y$.
  toCentroid: The shaded area is {{A}}, and its product of inertia about the axes $x$ and $y$ is {{Ixy}}. Find the coordinates of its centroid $C$, with their signs, and its product of inertia about the parallel centroidal axes $x'$ and $y'$.
  triangle: The shaded area is a right triangle whose legs are parallel to the axes.
  angle: The angle section shown has legs of equal thickness.
  zedAxes: The axes $x$ and $y$ meet at the bottom corner of the lower flange’s free end.
  plate: The plate shown has one sloping edge.
  findBoth: Find the coordinates of the centroid, and the products of inertia about the axes $x$ and $y$ and about the parallel centroidal axes $x'$ and $y'$.
  definition: The product of inertia is defined as {{tex "\int xy\,dA"}}.
steps:
  coordinates: Write the coordinates of $C$ in the axes $x$ and $y$. A coordinate is negative to the left of the origin or below it.
  away: Move from the centroidal axes to $x$ and $y$ by adding the area times both coordinates of the centroid. Nothing is squared, so their signs count, and the transfer term may be negative.
  back: Move from $x$ and $y$ to the centroidal axes by subtracting the area times both coordinates of the centroid, each with its sign.
  triangle: A right triangle has a product of inertia about its own centroidal axes. It is positive if the hypotenuse rises to the right, since most of the area then lies where both coordinates have the same sign, and negative if it falls.
  sumWithOwn: Add each piece’s own product of inertia to its transfer term, and sum the pieces.
parts:
  xc: The centroid’s $x$ coordinate
  yc: The centroid’s $y$ coordinate
  Ixy: Product of inertia about $x$ and $y$
mistakes:
  unsignedCoordinates: used distances in the transfer term of the product of inertia, where it needs coordinates with their signs
  centroidalProductOmitted: kept only the transfer term, and left out the product of inertia about the centroidal axes
  ownProductOmitted: left out a triangle’s own product of inertia, as if it were symmetric
  triangleProductSign: given a triangle’s own product of inertia the sign of its mirror image
