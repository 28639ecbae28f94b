# $Ix$ is a formula, {{b}} is a blank, and {{tex "…"}} is TeX. docs/templates.md has the rest.
sheet:
  name: Name
  id: Student ID
  total: Total points
  problem: Problem {{number}}
  points: "Points: {{points}}"
  tolerance: "Tolerance: {{percent}}%"
  page: Page {{page}} of {{pages}}
  dimensions: "Dimensions: {{unit}}"
  precision: Give each answer in the unit beside its box, to at least {{figures}} significant figures, and keep {{working}} or more in your working.
  anglePrecision: An angle must be within {{degrees}}.
  signs: Unless a problem says otherwise, rightward and upward are positive, and so are counterclockwise angles and moments. Give the opposite a minus sign.
  shares: The parts of a problem share its points equally.
  degrees: deg
  and: " and "
  choice: Answer
  comma: ", "
  sampleName: Sample student {{n}}

notes:
  positive-up: Positive moments are drawn upward
  tension-side: Moments are drawn on the tension side

positive:
  down: downward positive
  clockwise: clockwise positive
  tension: tension positive
  up: upward positive
  right: rightward positive
  counterclockwise: counterclockwise positive

parts:
  A: Area
  xc: Centroid, from the $y$ axis
  yc: Centroid, from the $x$ axis
  Ix: Moment of inertia about $x$
  Iy: Moment of inertia about $y$
  Ixc: Moment of inertia about $x'$
  Iyc: Moment of inertia about $y'$
  Ixyc: Product of inertia about $x'$ and $y'$
  Jo: Polar moment about $O$
  Jc: Polar moment about $C$
  kx: Radius of gyration about $x$
  ky: Radius of gyration about $y$
  ko: Polar radius of gyration about $O$
  centre: Centre of Mohr’s circle
  radius: Radius of Mohr’s circle
  Imax: Greatest moment of inertia
  Imin: Least moment of inertia
  thetaMax: Angle to the axis of $Imax$
  R: Vertical reaction at {{point}}
  H: Horizontal reaction at {{point}}
  MR: Reaction moment at {{point}}

solution:
  title: Worked solution
  rounding: Values are shown rounded but carried at full precision, so your last figure may differ.
  piece: Piece
  sum: Sum

shape:
  rectangle: The shaded area is a rectangle.
  triangle: The shaded area is a triangle.
  circle: The shaded area is a circle.
  halfCircle: The shaded area is a half circle.
  quarterCircle: The shaded area is a quarter circle.

piece:
  place: Its position in the figure is given by {{place}}.
  rectangle: A rectangle with {{b}} and {{h}}. Its centroid is at its middle.
  triangle: A triangle with base {{b}} and height {{h}}. Its centroid is a third of the way from a side to the opposite corner.
  circle: A circle of diameter {{D}}. Its centroid is at its centre.
  halfCircle: A half circle of radius {{R}}. Its centroid is $4 * R / (3 * pi)$ from its straight side.
  quarterCircle: A quarter circle of radius {{R}}. Its centroid is $4 * R / (3 * pi)$ from each straight side.

own:
  rectangle: About a rectangle’s centroidal axis, the side perpendicular to the axis is cubed.
  triangle: Take the triangle’s formula for a centroidal axis, and not the one for its base.
  circle: A circle has the same moment of inertia about every diameter.
  halfCircle: The moment of inertia of a half circle is $pi * R^4 / 8$ about its straight side and about its axis of symmetry. About the centroidal axis parallel to the straight side it is less by $A * (4 * R / (3 * pi))^2$.
  quarterCircle: The moment of inertia of a quarter circle is $pi * R^4 / 16$ about a straight side. About the parallel centroidal axis it is less by $A * (4 * R / (3 * pi))^2$.

steps:
  divide: Divide the section into the numbered pieces, and tabulate them in the axes shown.
  centroid: The sums of the table give the area and the centroid $C$.
  centroidHeight: The centroid $C$ lies on the axis of symmetry, and the sums of the table give its height.
  product: A rectangle has no product of inertia of its own, so only the transfer terms remain, with their signs.
  polar: The polar moment about $O$ is the sum of the moments of inertia about the two axes through $O$.
  addTransfer: By the parallel-axis theorem, add $A * d^2$ to each centroidal moment of inertia.
  onAxis: A centroid that lies on the axis needs no transfer term.

# Text alternatives of figures. These are plain text.
figure:
  diagram: "The diagram of {{symbol}}."
  diagramValue: "It is {{value}} at {{x}}."
  section: A shaded plane area. Lengths are in {{unit}}, and points are given as (horizontal; vertical).
  irregular: Its outline is irregular.
  rectangle: A rectangle {{width}} wide and {{height}} high, with its lower left corner at {{at}}.
  polygon: A polygon with the corners {{points}}.
  circle: A circle of radius {{radius}} with its centre at {{at}}.
  ellipse: An ellipse with the semi-axes {{a}} and {{b}} and its centre at {{at}}.
  sector: A circular sector of radius {{radius}} with its centre at {{at}}, from {{from}} to {{to}} degrees.
  segment: A circular segment of radius {{radius}} with its centre at {{at}}, from {{from}} to {{to}} degrees.
  region: The region between y = {{lower}} and y = {{upper}}, from x = {{from}} to x = {{to}}.
  hole: This shape is a hole.
  axis: The {{name}} axis is {{direction}}.
  centroidalAxis: The {{name}} axis is {{direction}} and passes through the centroid.
  horizontal: horizontal
  vertical: vertical
  inclined: inclined
  above: The {{first}} axis is {{distance}} above the {{second}} axis.
  rightOf: The {{first}} axis is {{distance}} to the right of the {{second}} axis.
  beam: A horizontal beam {{length}} long. Positions are from its left end.
  freeBody: The free body of a beam {{length}} long. Positions are from its left end.
  pin: A pin support {{name}} at {{x}}.
  roller: A roller support {{name}} at {{x}}.
  fixed: A fixed support {{name}} at {{x}}.
  hinge: A hinge {{name}} at {{x}}.
  force: A force {{size}} at {{x}}, acting {{direction}}.
  spread: A distributed load from {{from}} to {{to}}, with the downward intensity {{start}} at its start and {{end}} at its end.
  couple: A couple {{size}} at {{x}}, acting {{direction}}.
  up: upward
  down: downward
  left: to the left
  right: to the right
  leaning: "{{vertical}} and {{horizontal}} at {{slope}} to the beam"
  clockwise: clockwise
  counterclockwise: counterclockwise
  mohr: Mohr’s circle. The point X is at the moment of inertia {{Ix}} and the product of inertia {{Ixy}}. The point Y is opposite it, at the moment of inertia {{Iy}}.

verdict:
  correct: Correct
  incorrect: Incorrect
  follow-through: Follows from your earlier work
  review: For the instructor to review
  unreadable: Could not be read
  blank: No answer

# Why an answer has its verdict. These are plain text, and none gives the answer away.
reason:
  notAnOption: This is not the letter of one of the options.
  dimension: Your unit measures a different kind of quantity from the one asked for.
  twoReadings: This number can be read in two ways, so your instructor will decide which you meant.
  tooLong: The answer is too long to be read. Write one number, with its unit if you wish.
  notANumber: This could not be read as one number. Write a number, with its unit if you wish.
  date: A spreadsheet has turned this answer into a date, so your instructor will look at it.

diagnosis:
  several: "More than one slip gives this number. One of these may apply: {{slips}}"
  probably: You have probably {{slip}}.
  perhaps: More than one slip gives this number. You may have {{slips}}.
  or: "; or you may have "
  unexplained: This is not the right value.
  lookAt: Look at step {{step}} of the solution.
  followsOn: This is not the final value, but it follows correctly from your earlier work.
  repeated: This repeats the slip of an earlier part, which is counted only once.
  fitsGiven: Your answers fit {{used}}; the sheet gives {{given}}.
  fitsNamed: Your answers fit a wrong value of {{name}}.
  fitsAmong: "Your answers fit one wrong number, which may be any of these: {{names}}."
  fitsSome: Your answers fit one wrong number, in a given or early in the working.

# Each must fit both "You have probably …" and "You may have …".
mistakes:
  sign: lost a sign, or taken the opposite direction as positive
  powerOfTen: lost a power of ten, or mixed up two unit prefixes
  lengthUnit: left a length in feet or metres, or in another unit, where it had to be converted
  miscopiedGiven: miscopied a number from the sheet
  wrongIntermediate: got one wrong number in a step that is not asked for
  wrongUnit: found the right number and given it the wrong unit
  wrongDimension: given a unit for another kind of quantity
  roundedEarly: rounded too early, or to too few figures
  noTransfer: left out the transfer term of the parallel-axis theorem
  distanceNotSquared: left the distance unsquared in the transfer term
  transferAdded: added the transfer term when moving to a centroidal axis, where it is subtracted
  transferSubtracted: subtracted the transfer term when moving away from a centroidal axis, where it is added
  directShift: shifted directly between two axes, neither of which passes through the centroid
  wrongDistance: used the distance along the axis in place of the distance across it
  holeAdded: added a hole instead of subtracting it
  holeIgnored: left a hole out
  holeTransferOmitted: subtracted a hole’s own moment of inertia without its transfer term
  swappedSides: swapped the width and the height
  baseFormula: used a rectangle’s formula about its base in place of the one about its centroidal axis
  triangleBaseFormula: used a triangle’s formula about its base in place of the one about its centroidal axis
  arcBaseFormula: used the formula about the straight side of a half or quarter circle as if it were centroidal
  diameterForRadius: used a diameter as the radius
  triangleWrongEnd: measured a triangle’s centroid from the wrong end
  noRoot: left out the square root
  ratioInverted: divided the area by the moment of inertia instead of the other way round
  grossArea: divided by the gross area without subtracting the hole
  radiiAdded: added the two radii of gyration instead of their squares
  radiusNotSquared: left the radius of gyration unsquared
  radiusPlusDistance: added the distance to the radius of gyration instead of adding their squares
  doubleAngle: used the angle on Mohr’s circle, which is twice the angle on the section
  minimumAxis: found the axis of the least moment of inertia instead of the greatest
  productSign: used the wrong sign for the product of inertia
  differenceNotHalved: used the whole difference of the two moments of inertia instead of half of it
  radians: worked in radians where degrees are asked for
  reactionsSwapped: swapped the reactions of two supports
  resultantAtMiddle: placed a triangular load’s resultant at its middle
  resultantWrongThird: placed a triangular load’s resultant a third of its length from the wrong end
  triangleNotHalved: left out the half in the area of a triangular load
  coupleSign: used the wrong sign for the couple
  coupleTimesArm: multiplied the couple by an arm, as if it were a force
  sinForCos: swapped the sine and the cosine for the inclined force

feedback:
  title: Your marks
  score: Score
  outOf: "{{score}} out of {{max}}"
  part: Part
  typed: Your answer
  read: Read as
  verdict: Verdict
  marks: Marks
  settled: Your instructor has marked this answer.

report:
  title: Class report
  graded: Students graded
  mean: Mean
  median: Median
  lowest: Lowest
  highest: Highest
  percent: "{{n}}%"
  distribution: Distribution of scores
  axes: Number of students, by score as a percentage
  bin: "From {{from}}% to {{to}}%: {{n}}."
  notices: Notices about the files
  undecided: Answers for you to decide
  undecidedHelp: "These have no marks yet. Write correct, incorrect or the marks in the decision column of this file, and grade again:"
  student: Student
  answer: Answer
  key: Key
  parts: The parts
  partsHelp: Difficulty is the share of a part’s marks that the class earned, so a low value is a hard part. Discrimination is its correlation with the rest of the sheet. Below 0.2, the part does little to tell strong students from weak ones.
  students: Students
  difficulty: Difficulty
  discrimination: Discrimination
  mistakes: The commonest mistakes
  mistake: These students have probably…
  borrowed: Answers that fit another student’s sheet
  borrowedHelp: These answers are wrong for the student’s own sheet and right for another’s, more closely than chance would explain. That is a reason to ask, and not proof of copying, since sheets can be swapped by accident.
  source: Fits the sheet of
  none: There are none.
  absent: Not graded

index:
  title: Instructor’s files
  private: This folder holds the answers. Give each student only their own sheet.
  class: Every sheet in one file, ready to print on both sides.
  key: The right answers.
  answers: A blank form for the students’ answers.
  manifest: The record of this run. Grading needs it.
  grade: "To grade, fill in the form and run this in the folder:"
  seed: "The seed, which makes the same sheets again:"
  language: Language
  sheet: Sheet

gallery:
  title: Gallery of problems
  help: This is one draw of every layout. To use one, copy the line above it into the problems of a bank.

topics:
  inertia: Properties of areas
  beams: Forces in beams
  axial: Axial loading
  stress: Stress at a point
  bending: Stresses in beams
  frames: Frames
  deflection: Deflection of beams
  concepts: Concepts

difficulty:
  easy: Easy
  medium: Medium
  hard: Hard
