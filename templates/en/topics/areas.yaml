areas:
  polarRadius: The polar radius of gyration is the distance from $O$ at which the whole area would have the same polar moment.
figure:
  boundaryEquation: One boundary has the equation {{equation}}.
  integrationStrip: A thin strip of the area is marked as the element of integration.
mistakes:
  arcCentroidFromCurve: measured the centroid of a rounded shape from its curved edge instead of its straight side
  polarAxialConfused: mixed up the polar moment with the moment of inertia about one axis
  ringDifferenceRaised: raised the difference of a ring’s outer and inner sizes to a power, instead of subtracting their powers
table:
  rectangle: Rectangle
  triangle: Triangle
  circle: Circle
  halfCircle: Half circle
  quarterCircle: Quarter circle
  hole: hole
  holes: A hole counts as negative.
  triangleCentroid: A triangle’s centroid is a third of its height from its base.
  arcCentroid: The centroid of a half or quarter circle is {{tex "4R/3\pi"}} from a straight side.
  otherShape: The properties of a piece that is no standard shape are found from tables or by integration.
