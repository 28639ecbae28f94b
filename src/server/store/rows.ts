import { randomBytes } from 'node:crypto';

export const newId = (): string => randomBytes(10).toString('hex');

/** Rows in one statement, well within both databases' limits on parameters. */
export function inBatches<Item>(items: readonly Item[], size = 500): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, n) => items.slice(n * size, (n + 1) * size));
}
