title: Support reactions of a beam
statement:
  simple: A simply supported beam has a pin support at $A$ and a roller support at $B$.
  overhanging: An overhanging beam has a pin support at $A$ and a roller support at $B$.
  cantilever: A cantilever is fixed at $A$ and free at $B$.
  hinged: A beam is made of two parts, joined by a hinge at $G$.
  find: It carries the loads shown, and its own weight is negligible. Find the reactions that are asked for, as they act on the beam.
steps:
  freeBody: Draw the free body, with every reaction in its positive direction. A negative result then means that the reaction acts the other way.
  noHorizontal: No load has a horizontal component, so there is no horizontal reaction.
  aboutHinge: A hinge passes on no moment. For the part to its right, the moments about {{point}} therefore sum to zero, which leaves {{unknown}} as the only unknown.
  aboutSupport: The moments on the whole beam about {{point}} sum to zero. The reaction there has no arm, which leaves {{unknown}} as the only unknown.
  aboutWall: The moments on the whole beam about {{point}} sum to zero, which gives the moment of the fixed support.
  vertical: The vertical forces sum to zero, which gives {{unknown}}.
  horizontal: The horizontal forces sum to zero, and only the support $A$ can resist them.
  check: Check with an equation that has not been used. The moments about {{point}}, counterclockwise positive, must sum to zero.
  checkLeftPart: Check with an equation that has not been used. For the part to the left of the hinge, the moments about {{point}} must sum to zero.
