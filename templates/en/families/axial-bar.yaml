title: A bar under axial loads
statement:
  stepped: A steel bar with {{E}} is fixed at $A$. Its segment $1$, from $A$ to $B$, has the cross-sectional area {{A_1}}, and its segment $2$, from $B$ to $C$, has {{A_2}}.
  threeSegments: A solid round steel bar with {{E}} is fixed at $A$. Its three segments, numbered from the support, have the diameters {{d_1}}, {{d_2}} and {{d_3}}.
  twoMaterials: A bar fixed at $A$ is made of two solid round segments, joined at $B$. Segment $1$, next to the support, has the diameter {{d_1}}, and segment $2$ has {{d_2}}.
  aluminium: The first is of aluminium, with {{E_1}}, and the second of steel, with {{E_2}}.
  copper: The first is of copper, with {{E_1}}, and the second of steel, with {{E_2}}.
  weightless: The bar carries the axial loads shown. Its own weight is negligible, and it does not buckle. Find the forces, stresses and deformations that are asked for.
  hangingRod: A long steel rod hangs from $A$ in a mine shaft. Its upper segment $1$ has the cross-sectional area {{A_1}}, and its lower segment $2$ has {{A_2}}.
  pier: A concrete pier stands on a rigid base at $A$. Its lower segment $1$ has a square section of side {{a_1}}, and its upper segment $2$ one of side {{a_2}}.
  withWeight: The material has the modulus of elasticity {{E}} and the unit weight {{gamma}}. Find the weight of each segment and then, under the load shown and these weights together, the stress at the support, each segment’s change in length and the displacement of $C$.
parts:
  N: Normal force in segment {{point}}
  sigma: Normal stress in segment {{point}}
  DeltaL: Change in length of segment {{point}}
  u: Displacement of {{point}}
  v: Displacement of {{point}}
  G: Weight of segment {{point}}
  supportStress: Normal stress at the support
steps:
  cut: Cut each segment and keep the part with the free end. The normal force is drawn as a tension, so a negative result means compression.
  stresses: The stress in a segment is its own normal force divided by its own area.
  changes: Hooke’s law gives the change in length of each segment, from its own force, length and area.
  ownModulus: Each segment also has the modulus of its own material.
  displacements: The support does not move, so a section moves by the sum of the changes in length between it and the support, each with its sign.
  diagrams: In the diagrams, the normal force jumps at each load, and the displacement has no jumps.
  weights: The weight of a segment is its volume times the unit weight.
  cutHanging: Cut at the top of each segment and keep the part below. The cut carries the load and all the weight that hangs from it, in tension.
  cutStanding: Cut at the foot of each segment and keep the part above. The cut carries the load and all the weight that rests on it. The normal force is drawn as a tension, so it comes out negative.
  greatestStresses: In each segment the stress is largest in size at the end nearer the support. For segment $2$ that is at $B$.
  meanForces: The normal force varies linearly along a segment, so the integral for its change in length needs only the force $N_m$ at its middle. That holds half of the segment’s own weight, and all that the segment carries.
  endSinks: The free end moves down by the sum of the two elongations.
  topSinks: Both segments shorten, so the top moves down, which is the positive direction of its displacement.
  weightDiagrams: In each segment the diagrams of force and stress are straight, and that of displacement is a parabola.
mistakes:
  axialOwnLoadOnly: taken the load at a segment’s end as its normal force, without the loads beyond it
  axialDirectionsIgnored: added the axial loads without regard to their directions
  axialOneModulus: used one modulus of elasticity for both materials
  axialLengthFromSupport: used the distance from the support in place of the segment’s own length
  axialLastSegmentOnly: taken the last segment’s change in length as the displacement of the end
  axialShorteningAdded: added a shortening as if it were an elongation
  axialWeightNotHalved: used the whole of a segment’s own weight for its change in length, instead of half
  axialWeightIgnored: left the bar’s own weight out of the change in length
  axialOtherWeightOmitted: left out the weight of the other segment, which this one carries
figure:
  axialBar: A straight stepped bar, which runs {{direction}} from its fixed end. Positions are from that end.
  axialFreeBody: The free body of the bar between a cut at {{x}} from the support and the free end.
  axialJoint: The section {{name}} is at {{x}}.
