import { valueNamed } from '../../quantities/evaluate.ts';
import { demand } from '../draw.ts';
import type { Layout } from '../family.ts';
import { mapValues } from '../formulas.ts';
import { slipsIn, work } from '../steps.ts';

/**
 * With round lengths a slip can cancel an answer exactly. A zero earns no follow-through, so that slip would be paid
 * for twice, and such a draw is refused.
 */
export function withNoSlipToZero(layout: Layout): Layout {
  return (draw) => {
    const problem = layout(draw);
    const givens = mapValues(problem.givens, ({ value }) => value);
    const steps = problem.solution.flatMap((passage) => passage.steps);
    for (const slip of slipsIn(steps)) {
      const values = work(givens, steps, { slips: [slip] });
      demand(
        problem.ask.every((name) => valueNamed(values, name) !== 0),
        'no slip that makes an answer zero',
      );
    }
    return problem;
  };
}
