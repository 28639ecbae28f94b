import { randomBytes } from 'node:crypto';
import { MAX_SEED_LENGTH } from '../course/runs/issue.ts';
import { InputError } from '../quantities/errors.ts';

/** Apart from the other flags, so that commands which draw no problems do not load the families. */
export function seedFlag(seed = `s${randomBytes(8).toString('hex')}`): string {
  if (!seed || seed.length > MAX_SEED_LENGTH) throw new InputError(`--seed: give 1 to ${MAX_SEED_LENGTH} characters.`);
  return seed;
}
