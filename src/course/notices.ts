/** Something in an input file that did not stop the work, and that the instructor should know of. */
export interface Notice {
  kind:
    | 'encoding'
    | 'yaml'
    | 'sheet'
    | 'id'
    | 'unit'
    | 'bad-row'
    | 'date'
    | 'unknown-student'
    | 'repeated-student'
    | 'missing-student'
    | 'unknown-question'
    | 'override';
  /** With the file and line, and what was done about it. */
  message: string;
}

export type Report = (kind: Notice['kind'], message: string) => void;

/** For where the kind makes no difference. */
export function reportTo(notify: (message: string) => void): Report {
  return (_, message) => notify(message);
}
