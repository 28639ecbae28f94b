import type { Outline } from './arrangement.ts';

// The shapes of frame that are set. Each is also drawn as its mirror image.

/** A column with an arm. */
export const POST: Outline = {
  joints: { A: [0, 0], B: [0, 1], C: [1, 1] },
  widths: [[2, 4]],
  heights: [[2.5, 5]],
  supports: { A: 'fixed' },
  sites: { uniform: [['BC'], ['BC'], ['AB']], down: ['C'], sideways: ['B', 'C'], couple: ['B', 'C'] },
};

/** A beam out of a wall, with a leg that hangs from its end. */
export const BRACKET: Outline = {
  joints: { A: [0, 1], B: [1, 1], C: [1, 0] },
  widths: [[2.5, 4.5]],
  heights: [[1.5, 3]],
  supports: { A: 'fixed' },
  sites: { uniform: [['AB']], down: ['C'], sideways: ['C'], couple: ['B', 'C'] },
};

export const HOOK: Outline = {
  joints: { A: [0, 0], B: [0, 2], C: [1, 2], D: [1, 1] },
  widths: [[3, 4.5]],
  heights: [
    [1.5, 2.5],
    [1.5, 2.5],
  ],
  supports: { A: 'fixed' },
  sites: { uniform: [['BC'], ['BC'], ['AB']], down: ['C', 'D'], sideways: ['D'], couple: ['C', 'D'] },
};

export const CRANK: Outline = {
  joints: { A: [0, 0], B: [0, 1], C: [1, 1], D: [1, 2] },
  widths: [[2.5, 4.5]],
  heights: [
    [2, 3.5],
    [1.5, 2.5],
  ],
  supports: { A: 'fixed' },
  sites: { uniform: [['BC'], ['AB']], down: ['D'], sideways: ['D'], couple: ['B', 'D'] },
};

export const STAIR: Outline = {
  joints: { A: [0, 0], B: [1, 0], C: [1, 1], D: [2, 1] },
  widths: [
    [2, 3],
    [1.5, 3],
  ],
  heights: [[2, 3]],
  supports: { A: 'fixed' },
  sites: { uniform: [['CD']], down: ['B', 'D'], sideways: ['C', 'D'], couple: ['B'] },
};

export const PORTAL: Outline = {
  joints: { A: [0, 0], B: [0, 1], C: [1, 1], D: [2, 1], E: [2, 0] },
  widths: [
    [2, 4],
    [2, 4],
  ],
  heights: [[3, 4.5]],
  supports: { A: 'pin', E: 'roller' },
  sites: { uniform: [['BC', 'CD'], ['BC'], ['CD'], ['AB']], down: ['C'], sideways: ['B', 'D'], couple: ['C', 'D'] },
};

/** The roller stands higher than the pin. */
export const UNEVEN_PORTAL: Outline = {
  joints: { A: [0, 0], B: [0, 2], C: [1, 2], D: [2, 2], E: [2, 1] },
  widths: [
    [2.5, 4],
    [2.5, 4],
  ],
  heights: [
    [1.5, 2],
    [2, 3],
  ],
  supports: { A: 'pin', E: 'roller' },
  sites: { ...PORTAL.sites, sideways: ['B', 'D', 'E'] },
};

export const BENT_BEAM: Outline = {
  joints: { A: [0, 0], B: [1, 1], C: [2, 1] },
  widths: [
    [2, 4],
    [3, 5],
  ],
  heights: [[2.5, 4]],
  supports: { A: 'pin', C: 'roller' },
  sites: { uniform: [['BC']], down: ['B'], sideways: ['B', 'C'], couple: ['B'] },
};

export const LEANING_PORTAL: Outline = {
  joints: { A: [0, 0], B: [1, 1], C: [2, 1], D: [2, 0] },
  widths: [
    [1.5, 3],
    [3, 5],
  ],
  heights: [[3, 4.5]],
  supports: { A: 'pin', D: 'roller' },
  sites: { uniform: [['BC']], down: ['B'], sideways: ['B', 'C', 'D'], couple: ['C'] },
};

export const THREE_HINGED: Outline = {
  joints: { A: [0, 0], B: [0, 1], C: [1, 1], D: [2, 1], E: [2, 0] },
  widths: [
    [2.5, 4.5],
    [2.5, 4.5],
  ],
  heights: [[3, 5]],
  supports: { A: 'pin', E: 'pin' },
  hinge: 'C',
  sites: { ...PORTAL.sites, couple: ['B', 'D'] },
};

/** There is a joint for a load between the hinge and the far corner. */
export const WIDE_THREE_HINGED: Outline = {
  joints: { A: [0, 0], B: [0, 1], C: [1, 1], D: [2, 1], E: [3, 1], F: [3, 0] },
  widths: [
    [3, 4],
    [2, 2.5],
    [2, 2.5],
  ],
  heights: [[3, 5]],
  supports: { A: 'pin', F: 'pin' },
  hinge: 'C',
  sites: { uniform: [['BC'], ['AB']], down: ['D'], sideways: ['B', 'E'], couple: ['D'] },
};
