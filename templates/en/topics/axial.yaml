axial:
  signs: Tension and any increase in size are positive; compression and any decrease are negative.
  widthsSketched: Widths are not to scale
  deformed: "Dashed: the shape under load, much exaggerated"
  strainsSketched: Strains are not to scale
