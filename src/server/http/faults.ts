import { InputError } from '../../quantities/errors.ts';
import { Refusal } from '../refusal.ts';
import type { Site } from '../site.ts';
import { DatabaseFault } from '../store/connection/database-fault.ts';
import { errorEntry } from './log.ts';

/** What the sender is told of an error. One that is not their doing goes to the log, and they learn nothing of it. */
export function refusalOf(error: unknown, { log }: Site): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof InputError) return new Refusal('badInput', error.message.split('\n'));
  log(errorEntry(error));
  return new Refusal(error instanceof DatabaseFault ? error.fault : 'broken');
}
