# A question has `ask`, `why`, and for options in words, `right` and a phrase for each misconception.
quiz:
  stripAcrossAxis:
    ask: The vertical strip has the width {{tex "dx"}} and the height $y$. What is its moment of inertia {{tex "dI_x"}} about the $x$ axis?
    right: '{{tex "\tfrac{1}{3}\,y^3\,dx"}}'
    believesStripAtItsTop: '{{tex "y^3\,dx"}}'
    believesStripOwnAxis: '{{tex "\tfrac{1}{12}\,y^3\,dx"}}'
    believesStripAtCentroid: '{{tex "\tfrac{1}{4}\,y^3\,dx"}}'
    why: The parts of this strip are at different distances from the $x$ axis, so {{tex "y^2\,dA"}} does not apply to it. It is a thin rectangle that stands on the axis, and $b * h^3 / 3$ gives {{tex "{dI_x = \tfrac{1}{3}\,y^3\,dx}"}}.
  stripAlongAxis:
    ask: The vertical strip has the width {{tex "dx"}} and the height $y$. What is its moment of inertia {{tex "dI_y"}} about the $y$ axis?
    right: '{{tex "x^2\,y\,dx"}}'
    believesFirstMomentIsSecond: '{{tex "x\,y\,dx"}}'
    believesDistanceAlongAxis: '{{tex "\tfrac{1}{3}\,y^3\,dx"}}'
    believesBaseFormulaAnywhere: '{{tex "\tfrac{1}{3}\,x^3\,dx"}}'
    why: The strip is parallel to the $y$ axis, so all of it is at the one distance $x$. Its area {{tex "y\,dx"}} is multiplied by the square of that distance.
  horizontalStrip:
    ask: The horizontal strip has the thickness {{tex "dy"}}, and meets the curve at the point with the coordinates $x$ and $y$. What is its moment of inertia {{tex "dI_x"}} about the $x$ axis?
    right: '{{tex "y^2\,(b - x)\,dy"}}'
    believesStripStartsAtAxis: '{{tex "y^2\,x\,dy"}}'
    believesStripFullWidth: '{{tex "y^2\,b\,dy"}}'
    believesDistanceAlongAxis: '{{tex "\tfrac{1}{3}\,(b^3 - x^3)\,dy"}}'
    why: The strip runs from the curve to the right edge, so its area is {{tex "{(b - x)\,dy}"}}. It is parallel to the $x$ axis, and all of it is at the distance $y$, whose square multiplies that area.
  stripFirstMoment:
    ask: The vertical strip has the width {{tex "dx"}} and the height $y$. What is its first moment about the $x$ axis?
    right: '{{tex "\tfrac{1}{2}\,y^2\,dx"}}'
    believesStripAtItsTop: '{{tex "y^2\,dx"}}'
    believesDistanceAlongAxis: '{{tex "x\,y\,dx"}}'
    believesFirstMomentIsSecond: '{{tex "\tfrac{1}{3}\,y^3\,dx"}}'
    why: A first moment is an area times the distance of its centroid from the axis. The strip has the area {{tex "y\,dx"}}, and its centroid is at half its height.
  polarRing:
    ask: The thin ring has the radius $rho$ and the thickness {{tex "d\rho"}}. What is its polar moment about its centre $O$?
    right: '{{tex "2\pi\rho^3\,d\rho"}}'
    believesFirstMomentIsSecond: '{{tex "2\pi\rho^2\,d\rho"}}'
    believesPolarIsAxial: '{{tex "\pi\rho^3\,d\rho"}}'
    believesThicknessIsArea: '{{tex "\rho^2\,d\rho"}}'
    why: The area of the ring is its circumference times its thickness, {{tex "2\pi\rho\,d\rho"}}. All of it is at the distance $rho$ from $O$, so that area is multiplied by $rho^2$.
  productInQuadrant:
    ask: What can be said of the product of inertia {{tex "{I_{xy} = \int xy\,dA}"}} of the rectangle?
    right: It is negative
    believesProductLikeInertia: It is positive
    believesAnySymmetryEnough: It is zero
    believesProductFollowsSides: Its sign depends on which side is longer
    why: Every element of the rectangle has $x < 0$ and $y > 0$, so every product $x * y$ is negative. Its symmetry makes the product of inertia zero only about its own axes, and the transfer term $A * xc * yc$ remains.
  productOfZed:
    ask: The axes pass through the centroid of the Z section. What can be said of its product of inertia {{tex "{I_{xy} = \int xy\,dA}"}}?
    right: It is positive
    believesOtherQuadrantSigns: It is negative
    believesCentroidalProductZero: It is zero
    believesProductFollowsSides: Its sign depends on whether the web is longer than the flanges
    why: The web is symmetric about the axes and adds nothing. In the upper flange $x$ and $y$ are both positive, and in the lower one both are negative, so $x * y > 0$ in each and the two add up.
  productVanishes:
    ask: Which condition is enough to make the product of inertia $Ixy$ of any area zero?
    right: One of the two axes is an axis of symmetry
    believesCentroidalProductZero: Both axes pass through the centroid
    believesEqualMomentsPrincipal: The moments of inertia about the two axes are equal
    believesAnySymmetryEnough: The area is symmetric about some line
    why: If $x$ or $y$ is an axis of symmetry, each element has a mirror image with the opposite product $x * y$, and the two cancel. An angle with equal legs, with centroidal axes parallel to them, meets all three other conditions, and its product is not zero.
  principalAxes:
    ask: What is always true about the principal axes of an area?
    right: The product of inertia is zero
    believesProductPeaksWithInertia: The product of inertia is greatest
    believesEqualMomentsPrincipal: The two moments of inertia are equal
    believesInertiaCancels: One moment of inertia is zero
    why: The principal moments are where Mohr’s circle crosses the axis of the moments of inertia, and there the product is zero. The product is greatest half a right angle away on the section, where the two moments are equal.
  turnedAxes:
    ask: The axes $x$ and $y$ are turned together about their origin. Which quantity stays the same for every area?
    why: The sum $Ix + Iy$ is the polar moment about the origin. It depends only on the distances from that point, which turning the axes does not change. What one moment of inertia gains, the other loses.

figure:
  quizVerticalStrip: The area under a curve that rises from the origin, as far as x = b. A thin vertical strip at the distance x from the y axis runs from the x axis up to the curve, at the height y.
  quizHorizontalStrip: The area under a curve that rises from the origin, as far as x = b. A thin horizontal strip at the height y runs from the curve to the right edge of the area.
  quizRing: A circle with its centre at O, and inside it a thin ring of radius ρ about the same centre.
  quizQuadrant: The x axis points right and the y axis up. A rectangle with sides parallel to them lies wholly above the x axis and to the left of the y axis.
  quizZed: The x axis points right and the y axis up. A Z section has its web along the y axis, its upper flange to the right and its lower flange to the left.

mistakes:
  believesStripAtItsTop: treated the whole strip as if it lay at the height of the curve
  believesStripOwnAxis: taken the strip’s moment of inertia about its own centroidal axis
  believesStripAtCentroid: assumed that an area may be gathered at its centroid to find its moment of inertia
  believesDistanceAlongAxis: measured the distances along the axis that was asked about
  believesBaseFormulaAnywhere: used a rectangle’s formula about its base for a strip that does not stand on the axis
  believesStripStartsAtAxis: assumed that a strip always runs from an axis to the curve
  believesStripFullWidth: assumed that every strip is as long as the base
  believesPolarIsAxial: confused the polar moment with the moment of inertia about a diameter
  believesThicknessIsArea: taken the thickness of an element for its area
  believesProductLikeInertia: assumed that a product of inertia has the same sign wherever the area lies
  believesAnySymmetryEnough: assumed that a symmetric area has no product of inertia about any axes
  believesProductFollowsSides: assumed that the proportions of a shape decide the sign of its product of inertia
  believesOtherQuadrantSigns: misjudged the sign that a quadrant gives to the product of inertia
  believesEqualMomentsPrincipal: taken equal moments of inertia for the mark of principal axes
  believesProductPeaksWithInertia: assumed that the product of inertia peaks where the moment of inertia does
  believesMomentsGrowTogether: assumed that both moments of inertia grow together as the axes turn
  believesProductIgnoresAxes: assumed that the product of inertia does not depend on the direction of the axes
  believesMomentsInverse: assumed that the two moments of inertia change in inverse proportion
