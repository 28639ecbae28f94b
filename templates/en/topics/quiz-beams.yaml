# A question has `ask`, `why`, and for options in words, `right` and a phrase for each misconception.
quiz:
  rollerReactions:
    ask: What can the roller support at the right end exert on the beam?
    right: A vertical force only
    believesRollerHolds: A vertical force and a horizontal force
    believesReactionFollowsLoad: Only a force parallel to the load
    believesSupportStopsTurning: A vertical force and a moment
    why: A support has one reaction for each movement that it prevents. A roller lets the beam turn and slide along the level ground, so its only reaction is vertical, whatever the direction of the load.
  pinReactions:
    ask: What can the pin support at the left end exert on the beam?
    right: A vertical force and a horizontal force
    believesReactionsVertical: A vertical force only
    believesReactionFollowsLoad: Only a force parallel to the load
    believesSupportStopsTurning: A vertical force, a horizontal force and a moment
    why: A pin prevents movement in both directions and lets the beam turn. It has two force components and no moment. Here it takes the whole horizontal component of the load but only part of the vertical one, so its force is not parallel to the load.
  fixedReactions:
    ask: What does the fixed support exert on this cantilever?
    right: Vertical and horizontal forces, and a moment
    believesFixedEndTurns: Vertical and horizontal forces, but no moment
    believesReactionsVertical: A vertical force and a moment, but no horizontal force
    believesMomentReplacesForces: A moment, but no force
    why: A fixed support prevents horizontal movement, vertical movement and rotation. It is the only support here, so it must balance both components of the load and also the load’s moment about the wall.
  innerHinge:
    ask: Which quantity is zero at the inner hinge of this beam, whatever forces load it?
    right: The bending moment
    believesHingePassesNoShear: The shear force
    believesHingeSlides: The normal force
    believesHingeIsSupport: The vertical deflection
    why: A hinge lets the two parts turn freely against each other, so it passes no bending moment. It still holds them together, so it passes shear and normal force, and it moves with the beam.
  proppedCantilever:
    ask: The beam is fixed at one end and rests on a roller at the other. How is it classed?
    right: Statically indeterminate to the first degree
    believesTwoSupportsDeterminate: Statically determinate
    believesRollerHolds: Statically indeterminate to the second degree
    believesRollerUnstable: Unstable, since it can slide on the roller
    why: The fixed end has three reactions and the roller has one. A body in a plane has three equations of equilibrium, so one reaction is left over. The fixed end alone already keeps the beam from moving.
  triangularLoad:
    ask: The load rises from zero to its peak $q$ over the span $L$. What is its resultant, and where does it act?
    right: $q * L / 2$, a third of the span from the right end
    believesResultantAtMiddle: $q * L / 2$, half of the span from either end
    believesResultantNearTip: $q * L / 2$, a third of the span from the left end
    believesPeakActsEverywhere: $q * L$, half of the span from either end
    why: The resultant equals the area of the load diagram, which is a triangle, and acts through its centroid. That is a third of the length from the high end.
  movedCouple:
    ask: The couple is the only load. What happens to the sizes of the reactions if it is moved toward the right support?
    right: Neither changes, and neither is zero
    believesCoupleActsAsForce: The right one grows and the left one shrinks
    believesCoupleHasArm: Both grow with its distance from the left end
    believesCoupleNeedsNoReaction: Both are zero wherever it is
    why: A couple $M$ has the same moment about every point, so its position does not enter the equations of equilibrium. The reactions form an opposite couple, and on a span $L$ each has the size $M / L$.
  greatestMoment:
    ask: The uniform load covers the left half of the span. Where is the bending moment greatest in size?
    right: Where the shear force is zero
    believesPeakAtMidspan: At the middle of the span
    believesMomentFollowsShear: Where the shear force is greatest
    believesResultantReplacesLoad: Under the resultant of the load
    why: The shear force $V$ is the slope of the moment diagram, so the moment peaks where $V$ passes through zero. Here that is three eighths of the span from the left, between the resultant and the middle.
  diagramShapes:
    ask: How do the shear force and the bending moment vary along a beam under a uniform load?
    right: The shear linearly, the moment as a parabola
    believesResultantReplacesLoad: The shear in level steps, the moment linearly
    believesMomentFollowsShear: The shear linearly, and the moment linearly too
    believesShearSumsMoment: The shear as a parabola, the moment linearly
    why: The load sets the slope of the shear diagram, and the shear sets the slope of the moment diagram. A constant load therefore gives a straight line for $V$ and a parabola for $M$.
  cantileverTension:
    ask: The cantilever has the same section throughout. Where is the tensile bending stress greatest?
    right: In the top fibre, at the wall
    believesBottomAlwaysTension: In the bottom fibre, at the wall
    believesPeakUnderLoad: In the top fibre, under the load
    believesNeutralAxisStressed: On the neutral axis, at the wall
    why: The bending moment grows from zero under the load to its greatest size at the wall. The beam curves downward, which stretches its top, and the stress grows with the distance from the neutral axis.

mistakes:
  believesRollerHolds: assumed that a roller also resists sliding
  believesReactionFollowsLoad: assumed that a reaction is always parallel to the load
  believesSupportStopsTurning: assumed that every support stops the beam from turning
  believesReactionsVertical: assumed that the force of a support is always vertical
  believesFixedEndTurns: treated a fixed support as a pin
  believesMomentReplacesForces: assumed that a moment can balance a force
  believesHingePassesNoShear: assumed that a hinge passes no force across the beam
  believesHingeSlides: assumed that a hinge lets the two parts slide apart
  believesHingeIsSupport: taken an inner hinge for a support
  believesTwoSupportsDeterminate: assumed that any beam on two supports is determinate
  believesRollerUnstable: assumed that one roller leaves the whole beam free to slide
  believesResultantAtMiddle: assumed that every distributed load acts at its middle
  believesResultantNearTip: misplaced the centroid of a triangle
  believesPeakActsEverywhere: assumed that the peak intensity acts over the whole length
  believesCoupleActsAsForce: assumed that a couple loads the nearer support more, as a force does
  believesCoupleHasArm: assumed that a couple is multiplied by an arm
  believesCoupleNeedsNoReaction: assumed that a load with no net force needs no reactions
  believesPeakAtMidspan: assumed that the bending moment always peaks at midspan
  believesMomentFollowsShear: assumed that the bending moment is proportional to the shear force
  believesResultantReplacesLoad: assumed that a resultant gives the same internal forces as the load that it replaces
  believesShearSumsMoment: taken the shear force for the area under the moment diagram
  believesBottomAlwaysTension: assumed that every beam bends as a simply supported one does
  believesPeakUnderLoad: assumed that the bending moment always peaks under the load
  believesNeutralAxisStressed: assumed that bending stress is spread over a section as shear stress is
