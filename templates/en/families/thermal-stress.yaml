title: Thermal stress in bars
statement:
  heated: Bar {{heated}} alone is heated uniformly by {{DeltaT}}. Its coefficient of thermal expansion is {{alpha}}.
  find: Find how much that bar would expand if it were free, and then the other quantities for the final state of the system.
steps:
  expansion: If it were free, bar {{heated}} would lengthen by $delta_T$. This is added to the change of length that its force causes.
  stress: A bar’s stress is its force divided by its own area. Expansion causes stress only so far as it is restrained, and the force already accounts for that.
  lengths: Find each bar’s change of length from its force, and add the free expansion for the heated bar.
parts:
  delta_T: Free thermal expansion of the heated bar
  N: Normal force in bar {{point}}
  sigma: Stress in bar {{point}}
  u: Horizontal displacement of {{point}}
  v: Vertical displacement of {{point}}
mistakes:
  heatedBarFullyRestrained: taken the heated bar as fully restrained, although what holds it deforms too
  heatingLeftOut: left the thermal expansion out of the compatibility equation
  heatingReversed: given the thermal expansion the wrong sign in the compatibility equation
  freeExpansionLeftOut: found the heated bar’s change of length from its force alone, without its thermal expansion
