title: Plane stress and Mohr’s circle
statement:
  shown: The element shows the state of plane stress at a point.
  stated: At a point in plane stress, the normal stresses are {{sx}} and {{sy}}, and the shear stress is {{txy}}.
  plane: The normal $u$ of the inclined plane is at {{theta}} from $x$, and $v$ is a quarter turn counterclockwise from $u$.
  findOnPlane: Find the stresses on the element turned to the axes $u$ and $v$.
  findPrincipal: Find the mean of the two normal stresses, the size of the greatest in-plane shear stress, the in-plane principal stresses $s1 > s2$, and the angle from $x$ to the direction of $s1$.
  findShear: Find the size of the greatest in-plane shear stress, and the normal stress that acts with it. Find the angles from $x$ to the direction of the greater principal stress $s1$, and to the normal of either plane of greatest shear.
  findUnknown: The normal stress on that plane is {{su}}. The shear stress $txy$ is unknown, and is drawn in its positive sense. Find it, the shear stress on the plane, the size of the greatest in-plane shear stress, and the in-plane principal stresses $s1 > s2$.
steps:
  readSigns: Read the signs from the arrows. The normal stresses are {{sx}} and {{sy}}, and the arrow on the right face gives {{txy}}.
  readNormals: Read the signs of the normal stresses from their arrows. They are {{sx}} and {{sy}}.
  meanAndHalf: Find the mean of the normal stresses, which is the centre of Mohr’s circle, and half their difference.
  shear: Equilibrium of the wedge along the plane gives the shear stress, with the sign convention of the statement.
  solveForShear: Write the equation for the normal stress on the plane. Its only unknown is $txy$, so solve it for that.
  radius: The greatest in-plane shear stress is the radius $radius$ of the circle.
  extremes: The principal stresses are one radius either side of the centre.
  doubleAngle: Find the angle on the circle from $X$ to $s1$, counterclockwise positive. Where $sigma_d < 0$ the arctangent alone points to $s2$, and half a turn must be added or taken away.
  angle: The element turns the same way through half that angle.
  principalElement: Then $s1$ acts along $u$, with no shear stress.
  shearPlanes: The planes of greatest shear are halfway between the principal planes, so an answer a quarter turn from this one is right too. The normal stress on both is $sigma_m$.
  transform: The equations of transformation take twice the angle.
parts:
  sigma_m: Mean normal stress
  txy: Shear stress on the face normal to $x$
  tmax: Greatest in-plane shear stress
  s1: Greater principal stress
  s2: Lesser principal stress
  theta1: Angle to the direction of $s1$
  thetas: Angle to the normal of a plane of greatest shear
  withShear: Normal stress with the greatest shear
mistakes:
  compressiveStressAsPositive: taken a compressive stress as positive
  stressDifferenceNotHalved: used the whole difference of the two normal stresses instead of half of it
  circleAngleForElement: used the angle on Mohr’s circle, which is twice the angle on the element
  lesserPrincipalPlane: found the direction of the lesser principal stress instead of the greater
  principalPlaneForShear: taken a principal plane as a plane of greatest shear
