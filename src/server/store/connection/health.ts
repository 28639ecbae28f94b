import { randomBytes } from 'node:crypto';
import { statfsSync } from 'node:fs';
import { deleteSetting, readSetting, writeSetting } from '../settings.ts';
import type { Store } from '../tables.ts';
import { diskFull, type FaultListener, isDiskFull } from './database-fault.ts';

/** In bytes, about what a hand-in writes. */
const ROOM = 64 * 1024;

function hasRoomBeside(file: string): boolean {
  try {
    const { blocks, bsize, bfree, bavail } = statfsSync(file);
    return blocks === 0 || bsize * (process.getuid?.() === 0 ? bfree : bavail) >= ROOM;
  } catch {
    // Some file systems do not say, or report no blocks at all.
    return true;
  }
}

/** `file` is a SQLite database's. */
export function watchHealth(file?: string): { onFault: FaultListener; check(db: Store): Promise<void> } {
  let wasFull = false;
  return {
    onFault(fault) {
      wasFull ||= isDiskFull(fault);
    },
    async check(db) {
      await readSetting(db, 'address');
      if (file && !hasRoomBeside(file)) throw diskFull('no space is left');
      if (!wasFull) return;
      // A quota or a limit shows only in a write that fails, and a small one may fit where a hand-in does not.
      await writeSetting(db, 'trial', randomBytes(ROOM).toString('hex'));
      await deleteSetting(db, 'trial');
      wasFull = false;
    },
  };
}
