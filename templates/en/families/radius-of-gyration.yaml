title: Radius of gyration
statement:
  hollow: The hollow section shown is symmetric about both axes.
  builtUp: The section shown is built of three plates and is symmetric about both axes.
  findRadii: Find its area, its moments of inertia and radii of gyration about the axes $x$ and $y$, and its polar radius of gyration about $O$.
  momentFromRadius: The shaded area is {{A}}. Its radii of gyration about the axes $x$ and $y$ are {{kx}} and {{ky}}. Find its moments of inertia about these axes, and its polar moment and polar radius of gyration about $O$.
  areaFromRadius: The shaded area has the moments of inertia {{Ix}} and {{Iy}}, and its radius of gyration about the $x$ axis is {{kx}}. Find the area, the radius of gyration about the $y$ axis, and the polar radius of gyration about $O$.
  shiftedAxis: The shaded area is {{A}}, and its radius of gyration about the centroidal axis $x'$ is {{kxc}}. Find its moment of inertia about $x'$, and then its moment of inertia and radius of gyration about the parallel axis $x$.
steps:
  radii: A radius of gyration follows from $I = A * k^2$.
  polarRadius: The polar radius of gyration comes from the polar moment, and is not the sum of the two radii.
  moments: A moment of inertia is the area times the square of the radius of gyration about the same axis.
  area: Solve $Ix = A * kx^2$ for the area.
  otherRadius: With the area known, the other radius of gyration follows from its moment of inertia.
  centroidalMoment: The moment of inertia about the centroidal axis is the area times the square of its radius of gyration.
  shift: Move to the $x$ axis, which is {{d}} from the centroid, by the parallel-axis theorem.
  shiftedRadius: Find the radius of gyration from this moment of inertia. It is less than $kxc + d$, because it is the squares that add up.
