import { passage } from '../../problems/family.ts';
import { step } from '../../problems/steps.ts';

// The polar moment about O and its radius of gyration, once A, Ix and Iy are known.

export const POLAR_MOMENT = passage('steps.polar', step('Jo', 'secondMoment', 'Ix + Iy'));
export const POLAR_RADIUS = passage('areas.polarRadius', step('ko', 'length', 'sqrt(Jo / A)', { noRoot: 'Jo / A' }));
