stressState:
  sign:
    standard: Tension is positive. A shear stress is positive if it turns the element counterclockwise when it acts on the face of its first subscript, so a positive {{shear}} points along {{along}} on the face whose outward normal is {{normal}}.
    clockwise: Tension is positive. A shear stress is positive if it turns the element clockwise when it acts on the face of its first subscript, so a positive {{shear}} points against {{along}} on the face whose outward normal is {{normal}}.
  circle:
    standard: Draw Mohr’s circle with positive shear stress downward, so that it turns the same way as the element. The points $X$ and $Y$ have the stresses on the faces normal to $x$ and $y$.
    clockwise: Draw Mohr’s circle with positive, clockwise shear stress upward, so that it turns the same way as the element. The points $X$ and $Y$ have the stresses on the faces normal to $x$ and $y$.
  toPlane: The point $U$, which is $2 * theta$ from $X$, has the coordinates $su$ and $tuv$.
  sumOfNormals: Turning the element does not change the sum of its normal stresses, which gives $sv$.
parts:
  su: Normal stress on the inclined plane
  sv: Normal stress on the plane normal to $v$
  tuv: Shear stress on the inclined plane
mistakes:
  shearStressSign: given the shear stress the wrong sign for this convention
figure:
  element: A square element of material, with its faces normal to the axes {{first}} and {{second}}.
  elementTurned: The angle from x to u is {{angle}}, counterclockwise positive.
  elementCut: A plane cuts it. The angle from x to the plane’s normal u is {{angle}}, counterclockwise positive.
  elementPulled: A tensile stress of {{size}} acts along {{axis}}.
  elementPressed: A compressive stress of {{size}} acts along {{axis}}.
  elementSheared: On the {{face}} face, a shear stress of {{size}} points toward {{direction}}.
  stressCircle: Mohr’s circle of stress, with positive shear stress {{direction}}. It meets the horizontal axis at {{s1}} and {{s2}}.
  stressPoint: The point {{name}} is at the normal stress {{normal}} and the shear stress {{shear}}.
