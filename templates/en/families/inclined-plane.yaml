title: Stresses on an inclined plane of a bar
statement:
  rectangular: The bar shown has a rectangular cross-section with {{b}} and {{h}}.
  round: The bar shown has a solid round cross-section with the diameter {{D}}.
  glued: It is made of two pieces of timber, glued along a plane at {{beta}} to its axis $x$.
  pulled: It carries the axial tensile load {{P}}.
  pressed: It carries the axial compressive load {{P}}.
  findOnPlane: Find the stress on its cross-section, the normal and shear stresses on the plane whose normal $u$ is at {{theta}} from its axis $x$, and the size of the greatest shear stress on any plane.
  findInJoint: Find the area of the joint, the normal force on it, and the normal and shear stresses in the glue.
  findLoad: The allowable stresses in the glue are {{sigma_allow}} in tension and {{tau_allow}} in shear. Find the tensile stress on the bar’s cross-section at which each is reached, and the greatest axial load that the joint may carry.
  findFromStresses: Under an axial load $P$, the stresses on the inclined plane are {{su}} and {{tuv}}. Find the angle from the bar’s axis $x$ to the plane’s normal $u$, the stress on the cross-section, and the size of the load. The angle in the figure is not to scale.
steps:
  crossSection: On a cross-section the stress is wholly normal, and is the load divided by the area. Compression is negative.
  freeBody: Cut the bar along the plane and keep the left piece. The stresses on the cut must balance the load. They act on the area $A / cos(theta)$, which is larger than the cross-section.
  greatestShear: The product of the sine and the cosine is greatest, one half, on the planes midway between the cross-section and the axis.
  toNormal: The given angle is measured to the joint itself. The equations need the angle from the axis to its normal $u$, counterclockwise positive.
  jointArea: The cross-section is the projection of the joint, so the joint has the larger area.
  stresses: Divide each force by the area of the joint, not by the cross-section.
  normalLimit: Set the normal stress in the glue equal to its allowable value, and solve for $sx$, the stress on the cross-section.
  shearLimit: Do the same for the shear stress. Only its size matters to the glue.
  governing: Neither limit may be passed, so the smaller stress governs. Multiply it by the area of the cross-section.
  atThatLoad: Under that load one stress in the glue is at its limit, and the other is below its own.
  ratio: Write both stresses on the plane in terms of the stress on the cross-section. Dividing one equation by the other leaves only the tangent of the angle.
  axialStress: Put the angle back into the first equation.
  load: The size of the load is the size of that stress times the area of the cross-section.
  jointForces: Cut along the joint and keep the left piece. The normal force $N$ and the shear force $V$ balance the load, and have the signs of their stresses.
parts:
  sx: Stress on the cross-section
  tmax: Greatest shear stress
  Au: Area of the joint
  N: Normal force on the joint
  sigma_x1: Axial stress at the glue’s limit in tension
  sigma_x2: Axial stress at the glue’s limit in shear
  P_allow: Allowable load
  theta: Angle to the plane’s normal
  P: Size of the load
mistakes:
  inclinedAreaIgnored: used the area of the cross-section in place of the larger area of the inclined plane
  inclinedAreaShrunk: multiplied the cross-section by the cosine instead of dividing by it
  planeAngleForNormal: mixed up the angle of the plane and the angle of its normal
  uniaxialShearNotHalved: left out the half in the shear stress of an axially loaded bar
  greaterJointLoad: chosen the greater of the two loads, although the smaller one governs
figure:
  cutBarPulled: A horizontal bar, pulled at both ends by the axial load P, and its cross-section.
  cutBarPressed: A horizontal bar, pressed at both ends by the axial load P, and its cross-section.
  cutBarNormal: An inclined plane cuts it. The angle from the axis to the plane’s normal is {{angle}}.
  cutBarPlane: An inclined plane cuts it. The angle between the axis and the plane is {{angle}}.
  cutBarAxes: The normal u points to the right and {{direction}}, and v points up along the plane.
  cutBarPiece: The piece of the bar to the left of the cut. A normal stress and a shear stress on the cut balance the load P.
