barSystem:
  walls: The bars $1$ and $2$ are joined end to end at $B$ and fixed to rigid walls at $A$ and $C$.
  jointHung: Three pin-ended bars hang from a ceiling and meet at the joint $D$. Bar $2$ is vertical, and the bars $1$ and $3$ make the angle {{beta}} with it.
  jointPropped: Three pin-ended bars meet at the joint $D$. Bar $2$ is vertical and above it, and the bars $1$ and $3$ are below it, at the angle {{beta}} to the vertical.
  pinned: A rigid horizontal beam has a pin support at $A$ and is held by the vertical pin-ended bars $1$ and $2$.
  inclined: A rigid horizontal beam has a pin support at $A$ and is held by the vertical bar $1$ and the inclined bar $2$, both pin-ended.
  hung: A rigid horizontal beam hangs from three evenly spaced, vertical pin-ended bars.
  steel1: Bar $1$ is steel, with {{E_1}}.
  aluminium1: Bar $1$ is aluminium, with {{E_1}}.
  copper1: Bar $1$ is copper, with {{E_1}}.
  steel2: Bar $2$ is steel, with {{E_2}}.
  aluminium2: Bar $2$ is aluminium, with {{E_2}}.
  copper2: Bar $2$ is copper, with {{E_2}}.
  twin: Bar $3$ has the material and the cross-section of bar $1$.
  areas: The cross-sectional areas are {{A_1}} and {{A_2}}.
  assumptions: The bars are free of stress at first, stay elastic and do not buckle. All weights are negligible.
  load: The force {{P}} is applied at {{loadPoint}}, as shown.
  jointLength: Find the length of the inclined bars from their height.
  pinnedPositions: Measure positions along the beam from the pin $A$.
  inclinedLength: Find the length of the inclined bar and its angle to the beam.
  equilibrium: <b>Equilibrium.</b> Cut the bars and draw the free body, with every bar’s force as a tension.
  wallsBalance: The horizontal forces on the piece around $B$ sum to zero.
  pinnedBalance: The moments about $A$ sum to zero, and the pin’s reaction has no part in them.
  inclinedArm: The force of the inclined bar has the arm $d$.
  hungBalance: The vertical forces sum to zero, and so do the moments about $A$.
  oneShort: There is one unknown more than there are equations, so the system is statically indeterminate.
  compatibility: <b>Compatibility.</b> Draw the displaced shape, greatly exaggerated.
  wallsFit: The walls do not move, so one bar shortens by as much as the other lengthens.
  jointHungFit: By symmetry the joint moves vertically, by the change of length of bar $2$. An inclined bar lengthens by the projection of that displacement on its own line, which is $r$ times as much.
  jointProppedFit: By symmetry the joint moves vertically, by the change of length of bar $2$. An inclined bar shortens by the projection of that displacement on its own line, which is $r$ times as much.
  pinnedFit: The beam stays straight and turns a little about $A$, so each point moves vertically in proportion to its distance from $A$.
  verticalFit: Each bar changes length by the displacement of its end, so the two changes have the ratio $r$.
  inclinedFit: The vertical bar changes length by the displacement of its end, and the inclined bar by the projection of its end’s displacement on its own line. The two changes have the ratio $r$.
  hungFit: The beam stays straight, so the middle bar’s change of length is the mean of the outer bars’.
  flexibility: By Hooke’s law a force $N$ lengthens a bar by $N * f$, where $f$ is the bar’s flexibility.
  solve: Write compatibility in terms of the forces. Use equilibrium to leave {{unknown}} as its only unknown and solve it, then return to equilibrium for the rest. A negative force is a compression.
  wallsMove: The displacement of $B$, positive to the right, equals the change of length of bar $1$. Bar $2$ changes by as much, with the opposite sign.
  jointMove: The joint moves down by as much as the vertical bar lengthens. By compatibility, this also follows from an inclined bar’s change of length.
  pinnedMove: The displacement of the beam’s end follows from a bar’s change of length, by similar triangles.
  hungMove: A point of the beam moves down by as much as the bar above it lengthens.
  check: Check the changes of length. The two sides of the compatibility equation must be equal.
  jointSymmetry: By symmetry the inclined bars have the same force.

mistakes:
  barStiffnessIgnored: shared the load as if all the bars were equally stiff
  barSharesInverted: swapped the stiffnesses of the bars, or used a flexibility as a stiffness
  barOneModulus: used the first bar’s modulus of elasticity for every bar
  barCompressionAsTension: given a compressed bar’s force as a tension
  barElongationsEqual: taken the bars’ changes of length as equal instead of reading them from the displaced shape
  barRatioInverted: inverted the ratio of the bars’ changes of length
  barHeightForLength: used the height of an inclined bar as its length
  barPairCountedOnce: counted only one of the two inclined bars in the equilibrium of the joint
  barForceNotResolved: taken the moment of the inclined bar’s force as if it were vertical
  barDisplacementNotProjected: taken the vertical displacement of an inclined bar’s end as its change of length
  barOuterRodsEqual: given the outer bars equal forces although the load is off centre
  barOtherArea: divided a bar’s force by the area of another bar

figure:
  barsSystem: A system of bars. Positions are given as (horizontal; vertical).
  barsFreeBody: A free body, cut from the system of bars. Positions are given as (horizontal; vertical).
  barsNode: The point {{name}} is at ({{x}}; {{y}}).
  barsRigid: A rigid body joins the points {{nodes}}.
  barsBar: Bar {{name}} runs from {{from}} to {{to}}.
  barsHeated: Its temperature changes by {{change}}.
  barsPin: A support holds {{node}} in both directions.
  barsRoller: A support holds {{node}} vertically only.
  barsSlider: A support holds {{node}} horizontally only.
  barsLeaning: "{{vertical}} and {{horizontal}} at {{slope}} to the horizontal"
  barsDisplaced: The system of bars with its displaced shape, dashed and greatly exaggerated.
  barsMoves: The point {{node}} moves by {{by}}.
