title: Strains and properties of a material
statement:
  round: The bar shown has a solid round section.
  rectangular: The bar shown has a solid rectangular section.
  steel: It is of steel, with the modulus of elasticity {{E}} and Poisson’s ratio {{nu}}.
  aluminium: It is of aluminium, with the modulus of elasticity {{E}} and Poisson’s ratio {{nu}}.
  copper: It is of copper, with the modulus of elasticity {{E}} and Poisson’s ratio {{nu}}.
  pulled: It is pulled by the axial force {{P}} and stays elastic.
  pushed: It is compressed by the axial force {{P}} and stays elastic.
  findDiameter: Find the stress, the axial and lateral strains, and the changes in its length and diameter.
  findVolume: Find the stress, the axial and lateral strains, and the changes in the sides of its section and in its volume.
  findLoad: Under an unknown axial force it stays elastic, and its diameter changes by {{Deltad}}. Find the strains, the stress, the normal force and the change in its length.
  measured: A solid round metal bar is pulled by the axial force {{P}} and stays elastic. Its length changes by {{DeltaL}} and its diameter by {{Deltad}}. Find the stress, the strains, and the metal’s modulus of elasticity and Poisson’s ratio.
  tensileTest: A round steel specimen is tested in tension. It yields at {{P_y}}, carries at most {{P_u}}, and breaks at {{P_f}}. The figure gives its gauge length and diameter before the test, and below, its gauge length and the diameter of its neck with the broken halves fitted together. Find its original area and the properties that are asked for.
parts:
  sigma_AB: Normal stress
  epsilon_AB: Axial strain
  epsilont_AB: Lateral strain
  DeltaL_AB: Change in length
  DeltaV_AB: Change in volume
  N_AB: Normal force
  Deltad: Change in diameter
  Deltab: Change in the side $b$
  Deltah: Change in the side $h$
  E: Modulus of elasticity
  nu: Poisson’s ratio
  A_0: Original cross-sectional area
  sigma_y: Yield stress
  sigma_u: Ultimate tensile strength
  delta: Percentage elongation after fracture
  psi: Percentage reduction of area
  sigma_f: True stress in the neck at fracture
steps:
  tension: The stress is the normal force divided by the area of the section. The bar is in tension, so it is positive.
  compression: The stress is the normal force divided by the area of the section. The bar is in compression, so it is negative.
  hooke: The bar is elastic, so Hooke’s law gives the strain along its axis.
  length: The change in length is the axial strain times the length.
  poisson: The strain across the bar is Poisson’s ratio times the axial strain, with the opposite sign.
  widths: The lateral strain is the same in every direction across the bar, so each dimension of the section changes in proportion to its own size.
  volume: For small strains, the change per unit volume $e$ is the sum of the strains in three perpendicular directions, one along the bar and two across it. Multiply it by the original volume.
  strains: Each strain is a measured change divided by the original size in the same direction.
  modulus: By Hooke’s law, the modulus of elasticity is the stress divided by the axial strain.
  ratio: Poisson’s ratio is the lateral strain divided by the axial strain, with the sign changed so that it is positive.
  across: The lateral strain is the change in diameter divided by the diameter.
  along: The lateral strain is $-nu$ times the axial strain.
  stressFromStrain: Hooke’s law gives the stress from the axial strain.
  force: The normal force is the stress times the area of the section, and has the sign of the stress.
  strengths: The yield stress and the ultimate strength are both based on the original area. The ultimate strength comes from the greatest load, and not from the load at fracture.
  trueStress: The true stress is based on the area that really carries the load. At fracture it exceeds the ultimate strength, although the load has fallen.
  curve: Mark the results on the stress–strain curve, whose stresses are based on the original area.
  ductility: The lasting gain in gauge length and the area lost at the neck are each taken as a share of the original size.
mistakes:
  lateralSameSign: given the lateral and axial strains the same sign
  lateralRatioInverted: taken Poisson’s ratio upside down, as axial over lateral strain
  lateralAxialStrain: left out Poisson’s ratio, as if the lateral and axial strains were equal in size
  lateralOverLength: used the bar’s length with the lateral strain, in place of its width or diameter
  lateralOneDirection: counted only one of the two lateral directions in the change in volume
  lateralVolumeFromLength: found the change in volume from the change in length alone
  lateralChangesForStrains: divided the changes in size instead of the strains for Poisson’s ratio
  tensileNeckArea: based a strength on the area of the neck instead of the original area
  tensileBreakingLoad: used the load at fracture in place of the greatest load
  tensileFinalLength: divided by the final gauge length instead of the original one
  tensileDiameterRatio: found the reduction of the diameter instead of the area
  tensileOverNeck: divided the lost area by the area of the neck instead of the original area
  tensileOriginalArea: based the true stress on the original area instead of the area of the neck
figure:
  lateralPulled: A bar AB, {{length}} long, pulled along its axis by a force P at each end.
  lateralPushed: A bar AB, {{length}} long, pushed along its axis by a force P at each end.
  lateralRound: Its section is a circle of diameter {{d}}.
  lateralRectangular: Its section is a rectangle with the sides b = {{b}} and h = {{h}}.
  lateralThinner: Under load it is longer and thinner.
  lateralThicker: Under load it is shorter and thicker.
  tensileBefore: A round specimen with thicker ends. Before the test its diameter is {{d}} and its gauge length is {{L}}.
  tensileAfter: After fracture the diameter of its neck is {{d}} and its gauge length is {{L}}.
  tensileCurve: A stress–strain curve. It rises straight to {{yielding}}, runs level, climbs to {{ultimate}} and falls until fracture, which leaves a strain of {{elongation}}.
