title: Bending stress in a beam
statement:
  moment: The bending moment at the section is {{M}}.
  sagging: A positive bending moment stretches the bottom fibres.
  findFibres: Find the section’s properties that are asked for, and the normal stresses in the top and bottom fibres.
  findAtK: Also find the normal stress at the point $K$, which is {{e}} below the top.
  findCritical: Find the bending moment that is greatest in size, and the normal stresses that it causes in the top and bottom fibres.
  overhang: An overhanging beam carries the point loads {{P1}} at $D$ and {{P2}} at its free end.
  findExtremes: Find the bending moments at $D$ and $B$, and the greatest tensile and compressive stresses anywhere in the beam, each with its sign.
  timber: It is to be a timber rectangle of width $b$ and depth $h = n * b$, with {{n}}.
  roundBar: It is to be a solid round steel bar of diameter $d$.
  findSize: The allowable bending stress is {{sigmaallow}}. Find the bending moment that is greatest in size, the section modulus that it needs, and the smallest section that will do. Do not round up to a stock size.
steps:
  flexure: At the height $y$ above the neutral axis, $sigma = -M * y / I$.
  atK: The point $K$ is {{e}} below the top, but the formula needs its height above the neutral axis.
  distribution: Tension is drawn to the right.
  twoPeaks: The moment diagram has a positive peak at $D$ and a negative one at $B$. The section is not symmetric about its neutral axis, so both must be checked.
  atSagging: Apply $sigma = -M * y / I$ at $D$, with $y$ upward from the neutral axis. The positive moment compresses the top and stretches the bottom.
  atHogging: At $B$ the moment is negative, so it stretches the top and compresses the bottom.
  extremes: Compare the two sections. The smaller moment can give the greater tension or compression, when it acts on the fibre that is farther from the neutral axis.
  required: The greatest stress has the size $abs(M) / W$, and must not exceed {{sigmaallow}}. This sets the least section modulus.
  timber: A rectangle has $W = b * h^2 / 6$, which is $n^2 * b^3 / 6$ here. Solve for the width.
  roundBar: A circle has $I = pi * d^4 / 64$, so $W = pi * d^3 / 32$. Solve for the diameter.
  sized: In this section the extreme fibres just reach the allowable stress. In practice the next larger stock size is chosen, and shear and deflection are then checked.
parts:
  M: Bending moment at {{point}}
  sigmatop: Stress in the top fibre
  sigmabottom: Stress in the bottom fibre
  sigma: Stress at {{point}}
  tension: Greatest tensile stress
  compression: Greatest compressive stress
  Wmin: Least section modulus needed
  b: Least width
  h: Least depth
  d: Least diameter
  greatestMoment: Greatest bending moment, with its sign
mistakes:
  heightFromEdge: measured a fibre’s distance from the edge instead of from the neutral axis
  momentLeftInFeet: left feet in the unit of the bending moment, with the section in inches
  overhangLoadIgnored: left the load on the overhang out of the reaction
  oneSectionChecked: checked only the section where the bending moment is greatest in size
  polarModulusInBending: used the polar section modulus, which belongs to torsion
  barRadiusAsDiameter: found the radius of the bar instead of its diameter
