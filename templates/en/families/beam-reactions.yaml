title: Support reactions of a beam
statement:
  simple: A simply supported beam has a pin support at $A$ and a roller support at $B$.
  overhanging: An overhanging beam has a pin support at $A$ and a roller support at $B$.
  cantilever: A cantilever is fixed at $A$ and free at $B$.
  hinged: A beam is made of two parts, joined by a hinge at $G$.
  find: It carries the loads shown, and its own weight is negligible. Find the reactions that are asked for, as they act on the beam.
