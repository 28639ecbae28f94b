title: Moments of inertia about rotated axes
statement:
  symmetric: The section shown is symmetric about both centroidal axes $x'$ and $y'$. Find its moments of inertia about them.
  axes: The perpendicular axes $u$ and $v$ have the same origin, and the angle from {{first}} to $u$ is {{theta}}, counterclockwise positive.
  find: Find the moments and the product of inertia about $u$ and $v$.
  findByCircle: Find the centre and radius of Mohr’s circle, and use it to find the moments and the product of inertia about $u$ and $v$.
  definition: The product of inertia is defined as {{tex "\int uv\,dA"}}, and likewise for other axes.
steps:
  noProduct: The product of inertia about an axis of symmetry is zero, so its terms drop out of the equations for turned axes.
  meanAndHalf: The equations for turned axes need the mean of the two moments of inertia, and half their difference.
  moments: Put in twice the angle {{theta}}, with its sign.
  toX: Find the direction of the radius to $X$, counterclockwise from the horizontal axis. Where $Id < 0$, half a turn must be added to the arctangent or taken from it.
  toU: Turn that radius the same way as the axes, through twice their angle, to reach the point $U$.
  coordinates: The coordinates of $U$ are $Iu$ and $Iuv$. The other end of its diameter has the abscissa $Iv$.
  circle: On Mohr’s circle the point $X$ belongs to the axis {{first}}. The point $U$ is $2 * theta$ from it, the same way round as on the section, and the opposite point $U'$ belongs to $v$.
  check: As a check, the sum of the two moments of inertia is the polar moment, which turning the axes cannot change.
parts:
  Iu: Moment of inertia about $u$
  Iv: Moment of inertia about $v$
  Iuv: Product of inertia about $u$ and $v$
