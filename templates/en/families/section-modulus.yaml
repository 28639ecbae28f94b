title: Section modulus
statement:
  findModulus: Find the moment of inertia and the elastic section modulus about this axis.
  findModuli: Find the height of the centroid, the moment of inertia about this axis, and the elastic section moduli for the top and bottom fibres.
  findMoment: Then find the size of the greatest bending moment that the section may carry, if the allowable stress is {{sigmaallow}} in both tension and compression.
  equalAreas: Three beams of one material have the cross-sections shown, which are equal in area. In a section built of plates, every plate has the thickness $t$ written under it. Each beam bends about the horizontal axis of symmetry $x$.
  findInertias: Find each section’s moment of inertia about this axis.
  findEachModulus: Find each section’s elastic section modulus about this axis.
  stiffest: Which section is the stiffest, so that its beam deflects least under the same span and load?
  strongest: Which section carries the greatest bending moment at the same allowable stress?
  section: Section
steps:
  moduli: Divide the moment of inertia by the distance to an extreme fibre for its section modulus.
  allowed: The moment may grow until the greatest stress reaches {{sigmaallow}}.
  smallerGoverns: The fibre farther from the neutral axis gets there first, so the smaller modulus governs.
  atLimit: The figure shows the stresses under a positive moment of this size.
  numbered: <b>Section {{n}}</b> has the overall sizes {{b}} and {{h}}.
  ofRectangle: It is a solid rectangle, and the side perpendicular to the axis is the one that is cubed.
  ofBox: It is a box. Subtract the hole, which is smaller by two walls in each direction, from the outer rectangle.
  ofI: It is an I section. Subtract the two spaces beside the web from the outer rectangle.
  ofH: Add its two upright plates and the flat plate between them.
  ofCross: Add its upright plate and its two arms.
  eachModulus: Divide each moment of inertia by the distance to the extreme fibre, which is half of that section’s depth.
  stiffest: Deflection is inversely proportional to $E * I$, so the section with the greatest moment of inertia is the stiffest. The areas are equal, and what counts is how far from the axis the material lies.
  strongest: The allowable moment is $sigmaallow * W$, so the section with the greatest modulus carries the most, although all three use the same amount of material.
  centred: Parts that are centred on the axis need no transfer term.
parts:
  Wtop: Section modulus for the top fibre
  Wbottom: Section modulus for the bottom fibre
  Mallow: Allowable bending moment
  I: Moment of inertia of section {{point}}
  W: Section modulus of section {{point}}
  modulus: Section modulus
figure:
  numberedSection: Section {{n}}.
mistakes:
  largerModulusGoverns: used the larger section modulus, where the smaller one governs
  oneWallDeducted: found the size of the hole by subtracting one wall instead of two
  lessStiffSection: judged stiffness by the shape or the depth instead of by the moment of inertia
  weakerSection: judged strength by the shape or the depth instead of by the section modulus
  stiffestAsStrongest: compared the moments of inertia, where strength depends on the section modulus
