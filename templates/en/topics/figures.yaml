figure:
  circleMeasures: Its centre is at {{centre}}, its radius is {{radius}}, and the angle marked from X is {{angle}}.
