import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const READY = fileURLToPath(new URL('../../banks', import.meta.url));

export const DEFAULT_BANK = 'core';

export function readyBanks(): string[] {
  return readdirSync(READY).flatMap((file) => /^(.+)\.yaml$/.exec(file)?.[1] ?? []);
}

export const readyBankFile = (name: string): string => join(READY, `${name}.yaml`);
