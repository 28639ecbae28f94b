import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { Refusal } from '../refusal.ts';

const PASSWORD_LENGTH = { least: 10, most: 200 };

/** scrypt's N, r and p. They are stored with each hash, and so can be raised. */
const COST = [2 ** 15, 8, 3];

function derive(password: string, salt: string, [N, r, p]: readonly number[]): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they compose the same letters.
    scrypt(password.normalize('NFKC'), salt, 32, { N, r, p, maxmem: 2 ** 28 }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

export async function hashPassword(password: string): Promise<string> {
  if (password.length < PASSWORD_LENGTH.least || password.length > PASSWORD_LENGTH.most)
    throw new Refusal('shortPassword');
  const salt = randomBytes(16).toString('hex');
  return ['scrypt', COST.join(), salt, (await derive(password, salt, COST)).toString('hex')].join('$');
}

/** With no hash it takes as long and fails, so that the time does not tell which accounts exist. */
export async function matchesPassword(password: string, stored = ''): Promise<boolean> {
  const [, cost = COST.join(), salt = '', hash = '00'.repeat(32)] = stored.split('$');
  return timingSafeEqual(await derive(password, salt, cost.split(',').map(Number)), Buffer.from(hash, 'hex'));
}
