title: Principal axes and Mohr’s circle
statement:
  givenMoments: About the axes $x$ and $y$ through $O$, an area has the moments of inertia {{Ix}} and {{Iy}} and the product of inertia {{Ixy}}.
  angleSection: The angle section shown has legs of equal thickness, and its centroid is $C$.
  zedSection: The Z section shown has two equal flanges, and its centroid $C$ is at the middle of the web.
  findMoments: Find its moments and product of inertia about the centroidal axes $x'$ and $y'$.
  find: Find the centre and radius of Mohr’s circle, the principal moments of inertia, and the angle from the horizontal axis to the axis of $Imax$. The product of inertia is defined as {{tex "\int xy\,dA"}}.
steps:
  centre: Plot the point $X$ with the abscissa {{Ix}} and the ordinate {{Ixy}}, and the point $Y$ with the abscissa {{Iy}} and the opposite ordinate. They are the ends of a diameter of Mohr’s circle, so its centre is at the mean of the two moments of inertia.
  radius: The radius is the hypotenuse of a right triangle whose sides are half the difference of the moments of inertia, and the product of inertia.
  extremes: The principal moments of inertia are where the circle cuts the horizontal axis. There the product of inertia is zero.
  doubleAngle: Find the angle on the circle from $X$ to $Imax$, counterclockwise positive. Where $Id < 0$ the arctangent alone points to $Imin$, and half a turn must be added or taken away.
  angle: On the section the axes turn the same way through half that angle. The axis $u$ has the greatest moment of inertia, and $v$ the least.
