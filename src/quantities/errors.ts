import { closest, distance } from 'fastest-levenshtein';

/** Where a value stands in a model or a bank, such as `['shapes', 2, 'radius']`. */
export type Path = readonly (string | number)[];

export interface Fault {
  path: Path;
  message: string;
}

/** Bad input, as opposed to a bug: the message is for the user, and says what to change. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly faults: readonly Fault[];

  constructor(cause: string | readonly Fault[]) {
    const faults = typeof cause === 'string' ? [{ path: [], message: cause }] : cause;
    super(faults.map(describeFault).join('\n'));
    this.faults = faults;
  }
}

export function refuse(path: Path, message: string): never {
  throw new InputError([{ path, message }]);
}

/** Runs a check of one part of a model or bank, and places any fault that it finds under `path`. */
export function at<Result>(path: Path, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.faults.map((fault) => ({ ...fault, path: [...path, ...fault.path] })));
  }
}

export function describeFault({ path, message }: Fault): string {
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${shortened(key)}`)).join('');
  return place ? `${place.replace(/^\./, '')}: ${message}` : message;
}

function shortened(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

/** A user's text, shortened and with control characters escaped, for use in a message. */
export function quote(text: string): string {
  return JSON.stringify(shortened(text));
}

/** The remedy for a word that is not among the choices. */
export function suggest(word: string, choices: readonly string[]): string {
  const typed = word.slice(0, 60).toLowerCase();
  const lowered = choices.map((choice) => choice.toLowerCase());
  const nearest = lowered.length > 0 ? closest(typed, lowered) : '';
  const near =
    distance(typed, nearest) <= Math.max(1, nearest.length / 3)
      ? nearest
      : lowered.find((choice) => typed.length >= 3 && choice.startsWith(typed));
  const match =
    choices.find((choice) => choice !== word && choice.toLowerCase() === typed) ?? choices[lowered.indexOf(near ?? '')];
  const some = `${choices.slice(0, 40).join(', ')}${choices.length > 40 ? ', …' : '.'}`;
  return match === undefined ? `Choose from: ${some}` : `Did you mean "${match}"?`;
}
