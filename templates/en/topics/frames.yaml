frame:
  positive: Positive internal forces
  compressionSide: Moments are drawn on the compression side
figure:
  frame: A plane frame. Lengths are in {{unit}}, and points are given as (horizontal; vertical).
  frameFreeBody: A free body from a plane frame. Lengths are in {{unit}}, and points are given as (horizontal; vertical).
  frameJoint: The point {{name}} is at {{x}}.
  frameMembers: "The members are {{members}}. Going from a member’s first point to its second, its dashed line is on the right."
  frameSlider: A support {{name}} at {{x}} that resists only horizontal movement.
  frameSpread: A uniform load of {{size}} along the whole length of the member {{member}}, acting {{direction}}.
  frameResultant: The resultant {{size}} at the middle of the member {{member}}, acting {{direction}}.
  frameLeaning: "{{vertical}} and {{horizontal}} at {{slope}} to the horizontal"
  frameCut: The member {{member}} is cut beside {{name}}, and the internal forces act on the cut in their positive directions.
  frameSigns: A piece of a member with its dashed line below. Positive normal forces pull on its ends. Positive shear forces act upward on its left end and downward on its right end. Positive moments stretch its lower side.
  frameEnds: In the member {{member}} it is {{start}} at the start and {{end}} at the end.
  framePeak: It has a peak of {{value}} at {{x}} from {{name}}.
