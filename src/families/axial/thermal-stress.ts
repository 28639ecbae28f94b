import type { Draw } from '../../problems/draw.ts';
import type { Family } from '../../problems/family.ts';
import { analysis } from './bar-systems/analysis.ts';
import { hungBeam } from './bar-systems/hung-beam.ts';
import { threeBars } from './bar-systems/joint.ts';
import { onInclinedRod, onVerticalRods } from './bar-systems/pinned-beam.ts';
import type { Actions, BarKind } from './bar-systems/system.ts';
import { betweenWalls } from './bar-systems/walls.ts';

const eitherHeated = (draw: Draw): Actions => ({ loaded: false, heated: draw.pick<BarKind>([1, 2]) });
const middleHeated = (): Actions => ({ loaded: false, heated: 2 });
const loadedAndHeated = (draw: Draw): Actions => ({ ...eitherHeated(draw), loaded: true });

export const thermalStress: Family = {
  id: 'thermal-stress',
  version: 2,
  topic: 'axial',
  scale: 'section',
  layouts: {
    'between-walls': ['easy', analysis(betweenWalls, eitherHeated)],
    'three-bars': ['medium', analysis(threeBars, middleHeated)],
    'pinned-beam': ['medium', analysis(onVerticalRods, eitherHeated)],
    'hung-beam': ['hard', analysis(hungBeam, loadedAndHeated)],
    'inclined-rod': ['hard', analysis(onInclinedRod, loadedAndHeated)],
  },
};
