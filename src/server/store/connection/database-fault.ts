/** The database is sound, and cannot do what was asked for now. The message is for whoever runs the server. */
export class DatabaseFault extends Error {
  /** `busy` is one that another program holds, or that does not answer. */
  readonly fault: 'diskFull' | 'busy';

  constructor(fault: DatabaseFault['fault'], message: string) {
    super(message);
    this.fault = fault;
  }
}

export const isDiskFull = (error: unknown): error is DatabaseFault =>
  error instanceof DatabaseFault && error.fault === 'diskFull';

export function diskFull(reason: string): DatabaseFault {
  const message = `The database's disk is full, or refuses to write (${reason}).`;
  return new DatabaseFault('diskFull', `${message} Free some space, or raise the quota or the limit on a file's size.`);
}

/** Hears of each write that fails. */
export type FaultListener = (fault: unknown) => void;
