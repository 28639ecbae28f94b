# A question has `ask`, `why`, and for options in words, `right` and a phrase for each misconception.
quiz:
  curveLineEnds:
    ask: The curve is from a tensile test of mild steel. What happens at point $1$?
    right: Hooke’s law ceases to hold
    believesEarlyNecking: A neck begins to form in the specimen
    believesLinearToPeak: The specimen carries its greatest load
    believesBendIsCrack: The specimen begins to crack
    why: Point $1$ is the proportional limit, where the straight line ends. Up to it $sigma = E * epsilon$. The greatest load and the neck come much later, at point $4$, and the fracture at point $5$.
  curvePlateau:
    ask: The curve is from a tensile test of mild steel. What does the specimen do between points $2$ and $3$?
    right: It yields, and stretches permanently
    believesAllStrainRecovers: It stretches elastically, and could spring back
    believesEarlyNecking: It forms a neck at one section
    believesHardeningIsLevel: It hardens as it stretches
    why: On the level stretch the strain grows with no more stress. This is yielding, and that strain stays when the load is removed. Hardening is the rise from $3$ to $4$, and necking the fall after it.
  curvePeak:
    ask: The curve is from a tensile test of mild steel. What is the stress at point $4$ called?
    right: The ultimate strength
    believesYieldAtPeak: The yield stress
    believesFractureAtPeak: The stress at the moment of fracture
    believesLinearToPeak: The proportional limit
    why: "The highest point gives the ultimate strength: the greatest load divided by the original area. The proportional limit is at point $1$, yielding runs from $2$ to $3$, and the specimen breaks at $5$."
  curveFall:
    ask: The curve is from a tensile test of mild steel, and its stress is the load divided by the original area. Why does it fall from point $4$ to point $5$?
    right: The specimen narrows at one section
    believesAnySlopeIsModulus: The modulus of elasticity becomes negative
    believesFallIsUnloading: The specimen springs back and gets shorter
    believesCurveIsTrueStress: The steel softens, so its true stress falls
    why: After point $4$ a neck forms, and its smaller section needs less load to go on stretching. The curve divides that load by the original area and so falls, while the true stress in the neck goes on rising.
  curveModulus:
    ask: Which feature of the stress–strain curve gives the modulus of elasticity?
    right: The slope of its first part
    believesStiffnessIsStrength: The height of its highest point
    believesStiffnessIsToughness: The whole area under it
    believesStiffnessIsDuctility: The strain at its end
    why: On the straight part $E = sigma / epsilon$, which is its slope and measures stiffness. The highest point measures strength, the last strain ductility, and the area toughness.
  scaledBar:
    ask: An elastic round bar is replaced by one of the same material with twice the length and twice the diameter. How does its elongation under the same axial force change?
    right: It is halved
    believesAreaFollowsDiameter: It stays the same
    believesSectionIrrelevant: It is doubled
    believesLengthIrrelevant: It falls to a quarter
    why: The elongation is $N * L / (E * A)$. Twice the length doubles it, and twice the diameter gives four times the area, which divides it by four. Together they halve it.
  lateralStrain:
    ask: An elastic steel bar is pulled along $x$, and its sides are free. Its Poisson’s ratio is $nu$, and lengthening is positive. What is its strain across its width?
    why: A bar that is stretched gets thinner, although no stress acts across it. Poisson’s ratio is the size of that lateral strain divided by the axial one, and the two have opposite signs.
  heatedBar:
    ask: A uniform steel bar is fixed, free of stress, between two rigid walls, and is then heated evenly. It stays straight and elastic. What axial stress arises in it?
    right: Compression, the same for any length
    believesHeatingPulls: Tension, the same for any length
    believesStressNeedsMovement: None, since its length does not change
    believesStressFollowsExpansion: Compression, greater in a longer bar
    why: Left free, the bar would lengthen by $alpha * L * DeltaT$. The walls push it back by the same amount, so it is compressed by the strain $alpha * DeltaT$. The stress has the size $E * alpha * DeltaT$, in which the length does not appear.
  greatestShear:
    ask: A bar carries only an axial tension. On which planes is the shear stress greatest in size?
    right: On planes at {{tex "45^\circ"}} to its axis
    believesShearPeaksWithNormal: On planes perpendicular to its axis
    believesShearAlongLoad: On planes parallel to its axis
    believesAxialLoadNoShear: On none, since no plane has any shear stress
    why: On a plane turned by $theta$ from the cross-section, the shear stress has the size $sigma / 2 * sin(2 * theta)$. It is zero across the bar and along it, and reaches half the axial stress midway between.
  principalPlanes:
    ask: A point is in plane stress. What is always true of the shear stress on its principal planes?
    right: It is zero
    believesShearPeaksWithNormal: It is at its greatest
    believesShearIsMean: It equals the mean normal stress
    believesStressIgnoresPlane: It is the same as on every other plane
    why: The principal stresses are where Mohr’s circle crosses the axis of normal stress, so there is no shear stress on their planes. The greatest shear in the plane acts half a right angle away from them.

figure:
  quizTensileCurve: Stress against strain, with five numbered points. The curve rises straight to the first, bends over to the second, runs level to the third, rises to its highest at the fourth, and falls to its end at the fifth.

mistakes:
  believesEarlyNecking: assumed that a neck forms as soon as the curve leaves the straight line
  believesLinearToPeak: assumed that steel behaves linearly up to its greatest load
  believesBendIsCrack: taken a bend in the curve for a crack in the specimen
  believesAllStrainRecovers: assumed that all strain before fracture is elastic
  believesHardeningIsLevel: assumed that a material can harden while its stress stays level
  believesYieldAtPeak: assumed that steel yields only at its greatest load
  believesFractureAtPeak: assumed that a ductile specimen breaks at its greatest load
  believesAnySlopeIsModulus: taken the slope anywhere on the curve for the modulus of elasticity
  believesFallIsUnloading: read a falling stress as a falling strain
  believesCurveIsTrueStress: taken the plotted stress for the true stress in the material
  believesStiffnessIsStrength: confused stiffness with strength
  believesStiffnessIsToughness: confused stiffness with the energy that a material absorbs
  believesStiffnessIsDuctility: confused elasticity with how far a material can stretch
  believesAreaFollowsDiameter: assumed that the area of a section is proportional to its diameter
  believesSectionIrrelevant: assumed that elongation does not depend on the section
  believesLengthIrrelevant: confused elongation with strain
  believesTensionWidens: assumed that a stretched bar grows in every direction
  believesLateralStrainLarger: assumed that the lateral strain is larger than the axial one
  believesStrainNeedsStress: assumed that a direction with no stress has no strain
  believesHeatingPulls: assumed that a bar which tends to lengthen is in tension
  believesStressNeedsMovement: assumed that there is no stress without a change of length
  believesStressFollowsExpansion: assumed that thermal stress is proportional to the free elongation
  believesShearPeaksWithNormal: assumed that the shear stress peaks on the same plane as the normal stress
  believesShearAlongLoad: assumed that the material slides on planes along the load
  believesAxialLoadNoShear: assumed that an axial force causes only normal stress
  believesShearIsMean: read the centre of Mohr’s circle as a shear stress
  believesStressIgnoresPlane: assumed that the stress at a point does not depend on the plane
