title: Principal axes and Mohr’s circle
statement:
  givenMoments: About the axes $x$ and $y$ through $O$, an area has the moments of inertia {{Ix}} and {{Iy}} and the product of inertia {{Ixy}}.
  angleSection: The angle section shown has legs of equal thickness, and its centroid is $C$.
  zedSection: The Z section shown has two equal flanges, and its centroid $C$ is at the middle of the web.
  findMoments: Find its moments and product of inertia about the centroidal axes $x'$ and $y'$.
  find: Find the centre and radius of Mohr’s circle, the principal moments of inertia, and the angle from the horizontal axis to the axis of $Imax$. The product of inertia is defined as {{tex "\int xy\,dA"}}.
steps:
  centre: The points $X$ at {{Ix}} and {{Ixy}}, and $Y$ at {{Iy}} and the opposite product, are the ends of a diameter of Mohr’s circle. They give its centre and radius.
  extremes: The principal moments of inertia are where the circle cuts the horizontal axis.
  turn: On the circle, $X$ turns to $Imax$ through $twoTheta$. On the section, the axis $u$ of $Imax$ is turned the same way through half that angle.
  halfTurn: Where $Id < 0$, the arctangent is out by half a turn.
