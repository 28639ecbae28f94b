title: Statically indeterminate bars
statement:
  find: Find the normal forces, the stress and the displacement that are asked for.
  size: The cross-sectional areas must satisfy $A_2 = n * A_1$, where {{n}}. The allowable stress, whether in tension or in compression, is {{sigma_allow_1}} for bar $1$ and {{sigma_allow_2}} for bar $2$. Find the normal forces, the least area $A_1$ that is allowed, and the displacement with that area.
steps:
  stress: A bar’s stress is its force divided by its own area.
  lengths: Find each bar’s change of length from its force.
  scaledFlexibility: By Hooke’s law a force $N$ lengthens a bar by $N * g / A_1$, with $g$ as below. The unknown area cancels from the compatibility equation, so the forces do not depend on it.
  leastArea: Bar $1$ needs $A_1$ to be at least $A_a$. Bar $2$, whose area is $n * A_1$, needs it to be at least $A_b$. Both must hold, so the greater governs.
parts:
  N: Normal force in bar {{point}}
  sigma: Stress in bar {{point}}
  u: Horizontal displacement of {{point}}
  v: Vertical displacement of {{point}}
  A_1: Least area of bar $1$
mistakes:
  barSmallerAreaChosen: sized the bars by the one that needs less area, which overstresses the other
