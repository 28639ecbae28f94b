/** Each is a phrase under `web.fault`, and the `code` of an error in the JSON API. */
const STATUS = {
  badInput: 400,
  badEmail: 400,
  shortPassword: 400,
  passwordsDiffer: 400,
  noTitle: 400,
  noFile: 400,
  nothingChosen: 400,
  badTime: 400,
  dueBeforeOpen: 400,
  longPast: 400,
  badMarks: 400,
  notLater: 400,
  unconfirmed: 400,
  wrongPassword: 401,
  wrongCurrent: 401,
  noToken: 401,
  badLaunch: 401,
  oldLaunch: 401,
  unknownPlatform: 403,
  unknownDeployment: 403,
  wrongRole: 403,
  notLinked: 403,
  forged: 403,
  notAllowed: 403,
  notOpen: 403,
  notFound: 404,
  badLink: 404,
  usedLink: 404,
  emailTaken: 409,
  noStudents: 409,
  started: 409,
  changed: 409,
  stale: 409,
  tooLarge: 413,
  tooFast: 429,
  broken: 500,
  busy: 503,
  diskFull: 503,
} as const;

export type Fault = keyof typeof STATUS;

/** A request that is not carried out, for a reason that its sender can be told. */
export class Refusal extends Error {
  readonly fault: Fault;
  readonly status: (typeof STATUS)[Fault];
  /** In English: the file, the place and the remedy. */
  readonly details: string[];

  constructor(fault: Fault, details: string[] = []) {
    super(fault);
    this.fault = fault;
    this.status = STATUS[fault];
    this.details = details;
  }
}

export function found<Value>(value: Value | undefined, fault: Fault = 'notFound'): Value {
  if (value === undefined) throw new Refusal(fault);
  return value;
}
