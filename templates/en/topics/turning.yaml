mistakes:
  angleNotDoubled: used the angle itself where the equations and Mohr’s circle need twice the angle
  turnedWrongWay: turned the axes the wrong way
figure:
  mohrTurned: The turned point U is at the moment of inertia {{Iu}} and the product of inertia {{Iuv}}. The point opposite it is at the moment of inertia {{Iv}}.
