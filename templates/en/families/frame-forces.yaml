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
  sloping: The member makes the angle $alpha$ with the horizontal, so resolve each force along it and across it.
  peak: The shear force passes through zero at the distance {{distance}} from {{point}}, so the moment has a peak there. Up to it, the moment changes by the area of the triangle in the diagram of $V$.
  lastThrust: The whole frame then gives the other horizontal reaction, and the part between $A$ and the hinge gives a check.
  otherEnds: Cuts beside the other ends of the members give the rest of the values for the diagrams.
  diagrams: Draw the diagrams. Positive $N$ and $V$ are on the side away from the dashed line.
mistakes:
  frameIntensityAsForce: used the intensity of the uniform load as a force, without multiplying by its length
  frameResultantAtEnd: placed a uniform load’s resultant at the far end of the member instead of its middle
  frameSidewaysMoment: left the horizontal forces out of a sum of moments
  frameHingeBothParts: counted the loads on both sides of the hinge in the equation for one part
  frameNormalForShear: mixed up the forces along the member with those across it
  frameSlopeSwapped: swapped the sine and the cosine of the member’s slope
