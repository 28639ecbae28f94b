title: Reactions and internal forces of a frame
statement:
  cantilever: A cantilever frame with rigid joints is fixed at $A$ and free at {{end}}.
  pinAndRoller: A frame with rigid joints has a pin support at $A$ and a roller support at {{end}}.
  threeHinged: A three-hinged frame has pin supports at $A$ and {{end}} and a hinge at $C$. Its other joints are rigid.
  find: "It carries the loads shown, and its own weight is negligible. Find the reactions, as they act on the frame, and the internal forces that are asked for. Two letters name a section: {{moment}} acts in the member from {{joint}} to {{other}}, just beside {{joint}}."
  signs: "Internal forces have signs of their own: $N$ is positive in tension, $V$ when it turns a piece of the member clockwise, and $M$ when it stretches the side with the dashed line."
parts:
  N: Normal force
  V: Shear force
  M: Bending moment
steps:
  freeBody: Draw the free body, with {{loads}} and with every reaction in its positive direction. On each member that carries the uniform load {{q}}, replace it by its resultant, which acts at the member’s middle.
  horizontal: The horizontal forces sum to zero, which gives {{unknown}}.
  vertical: The vertical forces sum to zero, which gives {{unknown}}.
  aboutWall: The moments about {{point}} sum to zero, which gives the moment of the fixed support. The arm of a vertical force is a width, and that of a horizontal force is a height.
  aboutSupport: The moments on the whole frame about {{point}} sum to zero, and {{unknown}} is the only reaction with an arm. The arm of a vertical force is a width, and that of a horizontal force is a height.
  aboutHinge: A hinge passes on no moment. For the part between the hinge and {{end}}, the moments about {{point}} therefore sum to zero, which gives {{unknown}}.
  check: Check with an equation that has not been used. The moments about {{point}}, counterclockwise positive, must sum to zero.
  checkOtherPart: Check with an equation that has not been used. For the part between $A$ and the hinge, the moments about {{point}} must sum to zero.
  sections: Now cut each member just inside its ends, and keep the part on one side of the cut. On that part, $N$ balances the forces along the member, $V$ balances those across it, and $M$ balances the moments about the cut.
  member: <b>Member {{member}}.</b> Keep the part that includes {{point}}.
  sloping: The member makes the angle $alpha$ with the horizontal, so resolve each force along it and across it.
  unloaded: Between its ends, $N$ and $V$ are constant and $M$ is linear.
  loaded: Under the uniform load $N$ is constant, $V$ is linear and $M$ is a parabola.
  cutShown: The figure shows the cut beside {{joint}}, with the internal forces in their positive directions.
  peak: The shear force passes through zero at the distance {{distance}} from {{point}}, so the moment has a peak there. Up to it, the moment changes by the area of the triangle in the diagram of $V$.
  forceDiagrams: Draw $N$ and $V$ across each member, with positive values on the side away from the dashed line.
  momentDiagram: Draw $M$ across each member, on the side that the caption states. The moment is the same on both sides of a rigid joint, unless a couple acts there.
mistakes:
  frameIntensityAsForce: used the intensity of the uniform load as a force, without multiplying by its length
  frameResultantAtEnd: placed a uniform load’s resultant at the far end of the member instead of its middle
  frameSidewaysMoment: left the horizontal forces out of a sum of moments
  frameHingeBothParts: counted the loads on both sides of the hinge in the equation for one part
  frameNormalForShear: mixed up the forces along the member with those across it
  frameSlopeSwapped: swapped the sine and the cosine of the member’s slope
