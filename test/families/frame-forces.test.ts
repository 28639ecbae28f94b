import { expect, test } from 'vitest';
import { frameForces } from '../../src/families/frames/frame-forces.ts';
import { analyseFrame, solveFrame } from '../../src/mechanics/structure/frame.ts';
import { drawVariant } from '../../src/problems/create.ts';
import { work } from '../../src/problems/steps.ts';
import { seeds } from '../support/cases.ts';

// The engine compares only the parts with the model. The solution prints every other section as well.
test('every internal force and peak of the worked solution is that of the stiffness method', () => {
  for (const seed of seeds(200)) {
    const { givens, steps, model } = drawVariant(frameForces, { seed });
    const values = work(givens, steps);
    const results = solveFrame(model);
    for (const { name } of steps.filter((step) => /^[NVM]_/.test(step.name)))
      expect(values.get(name), `${name} of seed ${seed}`).toBeCloseTo(results[name], 6);

    const peaks = analyseFrame(model).members.flatMap(({ peak, M }) => (peak ? [peak, M(peak)] : []));
    const worked = steps.filter(({ name }) => /^[xM]\d$/.test(name)).map(({ name }) => values.get(name));
    expect(worked, `the peaks of seed ${seed}`).toEqual(peaks.map((value) => expect.closeTo(value, 6)));
  }
});
