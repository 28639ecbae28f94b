import type { Family } from '../../problems/family.ts';
import { analysis } from './bar-systems/analysis.ts';
import { hungBeam } from './bar-systems/hung-beam.ts';
import { threeBars } from './bar-systems/joint.ts';
import { onInclinedRod, onVerticalRods } from './bar-systems/pinned-beam.ts';
import { sizing } from './bar-systems/sizing.ts';
import type { Actions } from './bar-systems/system.ts';
import { betweenWalls } from './bar-systems/walls.ts';

const loaded = (): Actions => ({ loaded: true });

export const indeterminateBars: Family = {
  id: 'indeterminate-bars',
  version: 2,
  topic: 'axial',
  scale: 'section',
  layouts: {
    'between-walls': ['easy', analysis(betweenWalls, loaded)],
    'three-bars': ['medium', analysis(threeBars, loaded)],
    'pinned-beam': ['medium', analysis(onVerticalRods, loaded)],
    'hung-beam': ['medium', analysis(hungBeam, loaded)],
    'inclined-rod': ['hard', analysis(onInclinedRod, loaded)],
    'required-area': ['hard', sizing([onVerticalRods, threeBars])],
  },
};
