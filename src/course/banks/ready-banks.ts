import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PACKAGE_FOLDER } from '../../documents/package-folder.ts';

const READY = fileURLToPath(new URL('banks', PACKAGE_FOLDER));

export const DEFAULT_BANK = 'core';

export function readyBanks(): string[] {
  return readdirSync(READY).flatMap((file) => /^(.+)\.yaml$/.exec(file)?.[1] ?? []);
}

export const readyBankFile = (name: string): string => join(READY, `${name}.yaml`);
