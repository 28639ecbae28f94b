title: Moments of inertia of a composite area
statement:
  plate: For the shaded plate, find the area and the position of the centroid. Then find the moments of inertia about the axes $x$ and $y$, and about the parallel axes $x'$ and $y'$ through the centroid.
  tee: A beam has the T section shown.
  iSection: A beam has the I section shown, with unequal flanges.
  channel: A beam has the channel section shown.
  box: A beam has the hollow box section shown.
  profile: The section is symmetric about the $y$ axis. Find its area and the height of its centroid. Then find its moments of inertia about the horizontal axis $x'$ through the centroid, about $y$, and about the $x$ axis at its base.
steps:
  toCentroid: Moving the whole area to its centroidal axes subtracts the transfer term.
  toBase: Move the whole section from its centroidal axis to the $x$ axis at its base.
