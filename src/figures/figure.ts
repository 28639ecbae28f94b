import { type BeamFigure, drawBeam } from './beam.ts';
import type { Lettering } from './lettering.ts';
import type { Mark } from './marks.ts';
import { drawMohr, type MohrFigure } from './mohr.ts';
import { drawSection, type SectionFigure } from './section.ts';
import { toSvg } from './svg.ts';

/** What to draw, as plain data in the model's units. */
export type Figure = SectionFigure | BeamFigure | MohrFigure;

function marksOf(figure: Figure, lettering: Lettering): Mark[] {
  switch (figure.kind) {
    case 'section':
      return drawSection(figure, lettering);
    case 'beam':
      return drawBeam(figure, lettering);
    case 'mohr':
      return drawMohr(figure);
  }
}

/** `description` is the text alternative, in the reader's language. */
export function drawFigure(figure: Figure, lettering: Lettering, description: string): string {
  return toSvg(marksOf(figure, lettering), lettering, description);
}
