title: The parallel-axis theorem
statement:
  toParallelAxis: The shaded area is {{A}}. Its moments of inertia about the centroidal axes $x'$ and $y'$ are {{Ixc}} and {{Iyc}}. Find its moments of inertia about the parallel axes $x$ and $y$, and its polar moment about $O$.
  toCentroid: The shaded area is {{A}}. Its moments of inertia about the axes $x$ and $y$ are {{Ix}} and {{Iy}}. Find its moments of inertia about the parallel axes $x'$ and $y'$ through its centroid $C$, and its polar moment about $C$.
  betweenAxes: The shaded area is {{A}}, and its moment of inertia about the axis $a$ is {{Ia}}. The axes $a$ and $x$ are parallel to the axis $x'$ through the centroid $C$. Find the moments of inertia about $x'$ and about $x$.
  fromPolar: The shaded area is {{A}}. Its polar moment about its centroid $C$ is {{Jc}}, and its moment of inertia about the $x$ axis is {{Ix}}. Find its moments of inertia about the centroidal axes $x'$ and $y'$, and about the $y$ axis.
  standardShape: Find the distance of its centroid $C$ from the $x$ axis, its moment of inertia about the centroidal axis $x'$, and its moment of inertia about $x$.
steps:
  polarAtCentroid: The polar moment about $C$ is the sum of the moments of inertia about the two axes through $C$.
  backFromA: The theorem holds only where one of the two axes is centroidal, so there is no direct way from $a$ to $x$. First go back to the centroidal axis, over the distance {{d1}}.
  onToX: Now move out from the centroidal axis to $x$.
  otherFromPolar: The polar moment about $C$ is the sum of the two centroidal moments of inertia, which gives the other one.
  shapeToX: Move from the centroidal axis to $x$ by the parallel-axis theorem.
  out: Moving away from a centroidal axis adds $A * d^2$, where $d$ is the distance between the two parallel axes.
  back: The centroidal axis has the least moment of inertia of all parallel axes, so moving to it subtracts $A * d^2$.
