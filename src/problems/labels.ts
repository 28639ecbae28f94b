/** The printed label of a part: 1a, 1b, 2a. Both numbers count from 0. */
export function questionLabel(problem: number, part: number): string {
  return `${problem + 1}${String.fromCharCode(97 + part)}`;
}
