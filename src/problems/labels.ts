/** The printed label of a part: 1a, 1b, 2a. Both numbers count from 0. */
export function questionLabel(problem: number, part: number): string {
  return `${problem + 1}${String.fromCharCode(97 + part)}`;
}

/** The letter of an option in keys and results, from A. A sheet prints its language's own. */
export function letterAt(index: number): string {
  return String.fromCharCode(65 + index);
}

export function indexOfLetter(letter: string): number {
  return letter.charCodeAt(0) - 65;
}
