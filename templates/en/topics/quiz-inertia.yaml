# A question has `ask`, `why`, and for options in words, `right` and a phrase for each misconception.
quiz:
  transferAxes:
    ask: Between which two axes can a moment of inertia always be moved by the single term $A * d^2$?
    right: Two parallel axes, one through the centroid
    believesAnyParallelAxes: Any two parallel axes in the plane of the area
    believesTransferTurnsAxes: Any two axes that cross at the centroid
    believesTransferFromEdge: Two parallel axes, one along an edge of the area
    why: Moving an axis by $d$ adds $A * d^2$, and also $2 * d$ times the first moment of the area about the old axis. That first moment is zero only about an axis through the centroid, so the theorem needs one of the two parallel axes to be centroidal.
  leastAxis:
    ask: The T section has its centroid at $G$, and the axis $u$ is at half its height. Which of its moments of inertia about the four parallel axes is the least?
    why: About any of these axes the moment of inertia is the centroidal one plus $A * d^2$, which is never negative. It is least where $d = 0$, about the axis $t$ through the centroid.
  twoTransfers:
    ask: The parallel axes $s$ and $t$ are at the distances $d1$ and $d2$ from the centroid $G$ of the area $A$. If $Is$ is known, what is $It$?
    why: "Neither axis is centroidal, so go by way of the centroidal one: first $Ixc = Is - A * d1^2$, and then $It = Ixc + A * d2^2$."
  doubledHeight:
    ask: The height of a rectangle is doubled and its width is kept. What happens to its moment of inertia about its horizontal centroidal axis?
    right: It is multiplied by eight
    believesInertiaFollowsArea: It is multiplied by two
    believesAreaStaysFixed: It is multiplied by four
    believesOneSideScalesAll: It is multiplied by sixteen
    why: In $b * h^3 / 12$ the height is cubed. Doubling it doubles the area and also makes every squared distance four times as great, which is eight times in all.
  inertiaDimension:
    ask: What is the dimension of the moment of inertia of an area?
    right: Length to the fourth power
    believesFirstMomentIsSecond: Length to the third power
    believesDistanceAlone: Length to the second power
    believesAreaHasMass: Mass times the square of a length
    why: In {{tex "\int y^2\,dA"}} a squared distance multiplies an area, which gives a length to the fourth power. It is a property of the shape alone, and no mass enters it.
  gyrationRadius:
    ask: An area $A$ has the moment of inertia $Ix$, and its centroid is at the height $yc$. What is its radius of gyration $kx$?
    why: The radius of gyration is the distance at which the whole area would have the same moment of inertia, so $Ix = A * kx^2$. It is always greater than the distance of the centroid from the axis.
  polarMoment:
    ask: The perpendicular axes $x$ and $y$ meet at $O$. What is the polar moment $Jo$ of any area in their plane?
    why: The squared distance of an element from $O$ is $x^2 + y^2$. Summed over the area, its two terms give $Iy$ and $Ix$, so $Jo = Ix + Iy$.
  holedPlate:
    ask: Without its hole the plate has the moment of inertia $I1$ about $x$. The hole has the area $A2$ and the moment $I2$ about its own diameter, and its centre is $d$ from $x$. All four are positive. What is $Ix$ of the shaded area?
    why: About $x$ the missing material would have had $I2 + A2 * d^2$. All of that is taken away, the transfer term included.
  equalAreas:
    ask: The three sections have equal areas. Which has the greatest moment of inertia about $x$?
    right: The I section
    believesCompactIsStiffer: The square
    believesWidthCountsMost: The flat rectangle
    believesInertiaFollowsArea: None, since all three are equal
    why: Each element counts by the square of its distance from the axis. The I section has most of its area in the flanges, far from $x$, and has more than six times the moment of inertia of the square.
  zeroAtCentroid:
    ask: Which quantity is zero for every area, whenever the axes pass through its centroid?
    right: The first moment of area
    believesInertiaCancels: The moment of inertia
    believesCentroidalProductZero: The product of inertia
    believesRadiusReachesCentroid: The radius of gyration
    why: The first moment is $A * yc$, and $yc = 0$ about a centroidal axis. The moment of inertia and the radius of gyration come from squared distances and are always positive. The product of inertia is zero only about principal axes.

figure:
  quizTee: "A T section with its flange on top, and four horizontal axes: s along the top, t through the centroid G, u at half the height, and v along the base."
  quizTwoAxes: An irregular area with a horizontal axis through its centroid G. The parallel axis s is below the area, and the axis t is further below.
  quizHoledPlate: A rectangular plate with the horizontal axis x at half its height, and a round hole above that axis.
  quizEqualAreas: "Three sections centred on the horizontal axis x: an upright I section, a square of half its height, and a flat rectangle of a quarter of its height."

mistakes:
  believesAnyParallelAxes: assumed that one transfer term joins any two parallel axes
  believesTransferTurnsAxes: assumed that the transfer term can also turn an axis
  believesTransferFromEdge: assumed that a transfer starts from an edge of the area
  believesLeastAtWidest: assumed that the moment of inertia is least about the axis where the section is widest
  believesLeastAtMidHeight: assumed that the moment of inertia is always least about the axis at half the height
  believesLeastAtBase: assumed that the moment of inertia grows as the axis moves up from the base
  believesGivenAxisCentroidal: treated the given moment of inertia as if it were centroidal
  believesTransferAlwaysAdds: assumed that every transfer term has a plus sign
  believesInertiaFollowsArea: assumed that the moment of inertia depends only on the amount of area
  believesAreaStaysFixed: scaled the distances as if the area stayed the same
  believesOneSideScalesAll: treated a change of one side as an enlargement of the whole shape
  believesFirstMomentIsSecond: confused the first moment of an area with its moment of inertia
  believesDistanceAlone: assumed that a moment of inertia is only a squared distance
  believesAreaHasMass: confused the moment of inertia of an area with that of a mass
  believesRadiusIsRatio: assumed that the radius of gyration is proportional to the moment of inertia
  believesRadiusFallsWithInertia: assumed that a greater moment of inertia means a smaller radius of gyration
  believesRadiusReachesCentroid: taken the radius of gyration for the distance to the centroid
  believesMomentsAreVectors: combined two moments of inertia like the components of a vector
  believesPolarIsMean: taken the centre of Mohr’s circle for the polar moment
  believesPolarHasProduct: taken the distance from the pole to be the sum of the coordinates
  believesHoleNeedsNoTransfer: assumed that it does not matter where a hole is
  believesHoleAdds: counted a hole as one more solid piece
  believesCompactIsStiffer: assumed that a compact shape has the greatest moment of inertia
  believesWidthCountsMost: assumed that the size along the axis counts the most
  believesInertiaCancels: assumed that the two sides of an axis can cancel in a moment of inertia
  believesCentroidalProductZero: assumed that the product of inertia vanishes about any centroidal axes
