bending:
  rectangle: The timber beam’s cross-section is the rectangle shown.
  equalI: The beam has the I section shown, with equal flanges.
  hollow: The beam has the hollow section shown, with the hole at its centre.
  tee: The beam has the T section shown.
  unequalI: The beam has the I section shown, with unequal flanges.
  channel: The beam has the channel section shown.
  triangle: The beam’s cross-section is the isosceles triangle shown.
  aboutX: It bends about the horizontal axis of symmetry $x$.
  aboutCentroid: It bends about the horizontal axis $x'$ through the centroid.
  uniform: A simply supported beam of span {{L}} carries the uniform load {{q}}. The point $D$ is at midspan.
  uniformAndForce: A simply supported beam of span {{L}} carries the uniform load {{q}}, and the point load {{P}} at its midpoint $D$.
  offCentre: A simply supported beam of span {{L}} carries the point load {{P}} at $D$, which is {{a}} from $A$.
  cantilever: A cantilever of length {{L}}, fixed at $A$, carries the uniform load {{q}}, and the point load {{P}} at its free end.
  weightless: The beam’s own weight is negligible.
  halfDepth: The neutral axis is the axis of symmetry, so the top and bottom fibres are both half the depth from it.
  fibres: The extreme fibres are measured from the neutral axis, which passes through the centroid.
  reaction: The moments about $B$ sum to zero, which gives the reaction at $A$.
  momentAtMidspan: The bending moment is greatest at midspan, where the shear force changes sign. Take the moments about $D$ of the forces on the left half.
  momentUnderForce: The bending moment is greatest under the load, where the shear force changes sign. Only the reaction acts to the left of it.
  momentAtWall: The bending moment is greatest in size at the fixed support. It stretches the top fibres, so it is negative. The resultant of the uniform load acts at half the length.
  shearAtSupport: The shear force is greatest just to the right of $A$. There it equals the vertical reaction, which follows from the equilibrium of the whole beam.
figure:
  stressOverDepth: The distribution of {{symbol}} over the depth of the section.
  stressAtHeight: It is {{value}} at the height {{y}}.
mistakes:
  fibreAtWholeDepth: taken the whole depth as the distance to the extreme fibre, instead of half of it
  fibreAtHalfDepth: put the neutral axis at half the depth instead of at the centroid
  fibresSwapped: swapped the distances to the top and bottom fibres
  wholeLoadOnOneSupport: put the whole load on one support instead of half of it
  uniformLoadAsMidspanForce: found the bending moment as if the uniform load were a point load at midspan
  forceTakenAtMidspan: used the formula for a load at midspan, where this load does not act
  halfLoadOnWall: given the fixed support only half of the uniform load, as in a simply supported beam
  uniformLoadAtFreeEnd: placed the resultant of the uniform load at the free end instead of at its middle
