freeBody:
  whole: Draw the free body, with each reaction in its positive direction, and apply the equations of equilibrium. A negative result acts the other way.
  wholeAgain: Return to the whole structure.
  beyondHinge: A hinge passes on no moment, so begin with the part to the right of {{point}}.
  besideHinge: The hinge {{point}} passes on no moment, so take moments about it for the part on one side.
  check: Check with an equation that has not been used.
  checkLeft: Check with the part to the left of the hinge.
  lastChecks: The last equation is a check.
  components: Resolve the inclined force.
  uniform: Replace the uniform load by its resultant, which acts at its middle, $x1$ from the left end.
  triangle: Replace the triangular load by its resultant, which acts a third of its length from the high end, $x1$ from the left end of the beam.
  trapezoid: Split the trapezoidal load into a rectangle and a triangle. Their resultants act at their centroids, $x1$ and $x2$ from the left end.
  onMembers: Replace the uniform load on a member by its resultant, which acts at the member’s middle.
  lengthsAndResultants: Find the length of any sloping member, and the resultant of any uniform load, which acts at its member’s middle.
  cut:
    left: Cut the beam at {{point}} and keep the left part, with the shear force and the bending moment in their positive directions.
    right: Cut the beam at {{point}} and keep the right part, with the shear force and the bending moment in their positive directions.
  cutMember: Cut the member from {{point}} to {{other}} just beside {{point}}, with the internal forces in their positive directions.
  cutAgain: Do the same beside {{point}}, in the member that runs to {{other}}.
  coupled: No one equation gives an unknown alone, so solve these together.
  joint: "<b>Joint {{point}}</b>, with each bar’s force as a tension."
  rigidBody: Cut the bars of the rigid body that includes {{point}}, with each force as a tension.
  barLengths: Find the lengths of the inclined bars.
  hooke: A bar’s stress is its force over its area, and its strain follows by Hooke’s law.
  extreme: Cut the beam where the diagram shows {{quantity}}, and keep the left part.
  readPlace: The diagram shows {{quantity}} at a load, a support or an end.
  zeroShear: "{{quantity}} is where the shear force passes through zero."
  peakOfMember: "{{quantity}} is where a member’s shear force passes through zero. Add the area of the shear diagram up to there to the moment at its end."
  readValue: The diagram shows {{quantity}} at the end of a member.
