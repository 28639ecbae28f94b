import type { Axis } from '../../figures/section/figure.ts';
import { sectionSketch } from '../../figures/sketches.ts';
import type { Point, Shape } from '../../mechanics/model.ts';
import { betweenAxes } from '../../problems/areas/assembly.ts';
import { irregularArea } from '../../problems/areas/irregular.ts';

// The areas of the questions. A centroid is G here, since C is the letter of an option.

const rectangle = (x: number, y: number, width: number, height: number): Shape => ({
  shape: 'rectangle',
  x,
  y,
  width,
  height,
});
const level = (name: string, y: number): Axis => ({ name, through: [0, y], angle: 0, role: 'reference' });
const centroidAt = (y: number): { name: string; at: Point }[] => [{ name: 'G', at: [0, y] }];
const AXES: Axis[] = [level('x', 0), { name: 'y', through: [0, 0], angle: 90, role: 'reference' }];

/** The web and the flange have equal areas, so the centroid is midway between theirs. */
export const TEE = sectionSketch('quizTee', {
  shapes: [rectangle(-16, 0, 32, 120), rectangle(-80, 120, 160, 24)],
  axes: [level('s', 144), level('t', 96), level('u', 72), level('v', 0)],
  points: centroidAt(96),
});

export const BESIDE_TWO_AXES = sectionSketch('quizTwoAxes', {
  shapes: [irregularArea([0, 0], 4000, 700_000)],
  axes: [{ ...level("x'", 0), role: 'centroidal' }, level('s', -36), level('t', -58)],
  points: centroidAt(0),
  measures: [betweenAxes('left', [0, 0], [0, -36], 'd1'), betweenAxes('left', [0, 0], [0, -58], 'd2')],
});

export const HOLED_PLATE = sectionSketch('quizHoledPlate', {
  shapes: [rectangle(-70, -50, 140, 100), { shape: 'circle', x: 0, y: 25, radius: 16, hole: true }],
  axes: [level('x', 0)],
  measures: [{ side: 'left', from: [-70, 0], to: [0, 25], symbol: 'd' }],
});

export const EQUAL_AREAS = sectionSketch('quizEqualAreas', {
  shapes: [
    ...[rectangle(0, -40, 50, 10), rectangle(20, -30, 10, 60), rectangle(0, 30, 50, 10)],
    rectangle(65, -20, 40, 40),
    rectangle(120, -10, 80, 20),
  ],
  axes: [{ ...level('x', 0), role: 'centroidal' }],
});

export const SECOND_QUADRANT = sectionSketch('quizQuadrant', { shapes: [rectangle(-120, 20, 95, 45)], axes: AXES });

export const ZED = sectionSketch('quizZed', {
  shapes: [rectangle(-8, 34, 78, 16), rectangle(-8, -34, 16, 68), rectangle(-70, -50, 78, 16)],
  axes: AXES,
});
