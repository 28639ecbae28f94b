import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { InputError } from '../quantities/errors.ts';

export const MEGABYTE = 1024 * 1024;
const DRAFT = '.partial-';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file. Check the path.',
  EISDIR: 'this is a folder, and a file is needed.',
  ENOTDIR: 'a file stands where a folder is needed.',
  EEXIST: 'a file is in the way of this folder.',
  EACCES: 'permission is denied.',
  EPERM: 'permission is denied. If it is open in another program, close it.',
  EBUSY: 'it is open in another program. Close it and try again.',
  EROFS: 'the disk is read-only.',
  ENOSPC: 'the disk is full. Free some space and run the command again.',
  EDQUOT: 'your quota on this disk is used up. Free some space and run the command again.',
  EFBIG: 'the file would be larger than this system allows. Raise the limit (ulimit -f), or write to another disk.',
  EMFILE: 'too many files are open. Close some programs, or raise the limit (ulimit -n).',
  ENFILE: 'too many files are open. Close some programs.',
  EIO: 'the disk failed. Check that it is still connected.',
  ELOOP: 'its links lead round in a circle.',
  ENOTEMPTY: 'a folder is in the way.',
  ENAMETOOLONG: 'the name is too long.',
};

/** Why the system refused an operation on a file. Undefined for any other error. */
export function causeOf(error: unknown): string | undefined {
  if (!(error instanceof Error && 'code' in error)) return undefined;
  // Node 20 has no name for EDQUOT, and gives its number.
  const isQuota = 'errno' in error && error.errno === -constants.errno.EDQUOT;
  const known = CAUSES[isQuota ? 'EDQUOT' : String(error.code)];
  return known ?? ('syscall' in error ? `the system refused (${error.code}). Check the path and the disk.` : undefined);
}

/** Runs a file operation, and turns the system's refusals into messages that name the file. */
export function onFile<Result>(file: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    const cause = causeOf(error);
    throw cause ? new InputError(`${file}: ${cause}`) : error;
  }
}

/** A file that arrived over the network. */
export interface Upload {
  name: string;
  bytes: Uint8Array;
}

/** A path, `-` for standard input, or an upload. */
export type Source = string | Upload;

export const nameOf = (source: Source): string => (typeof source === 'string' ? source : source.name);

/** The size is checked before anything is read. */
export function readBytes(source: Source, limit: number): Uint8Array {
  const file = nameOf(source);
  const tooLarge = (): InputError =>
    new InputError(`${file}: the file is too large. The limit is ${limit / MEGABYTE} MB.`);
  return onFile(file, () => {
    if (typeof source === 'string' && file !== '-' && statSync(file).size > limit) throw tooLarge();
    const bytes = typeof source === 'string' ? readFileSync(file === '-' ? 0 : file) : source.bytes;
    if (bytes.length > limit) throw tooLarge();
    return bytes;
  });
}

/** A folder in which a file is either whole or absent, however the program ends. */
export interface Folder {
  path(name: string): string;
  has(name: string): boolean;
  read(name: string): Buffer;
  write(name: string, data: string | Uint8Array | Iterable<string | Uint8Array>): void;
  remove(name: string): void;
}

function writePieces(file: string, pieces: Iterable<string | Uint8Array>): void {
  const descriptor = openSync(file, 'w');
  try {
    for (const piece of pieces) writeFileSync(descriptor, piece);
  } finally {
    closeSync(descriptor);
  }
}

export function openFolder(root: string): Folder {
  const path = (name: string): string => join(root, name);
  const draft = path(`${DRAFT}${process.pid}`);
  // A program that was killed outright may have left its draft.
  const leftovers = onFile(root, () => (existsSync(root) ? readdirSync(root) : [])).filter((name) =>
    name.startsWith(DRAFT),
  );
  return {
    path,
    has: (name) => existsSync(path(name)),
    read: (name) => onFile(path(name), () => readFileSync(path(name))),
    write: (name, data) =>
      onFile(path(name), () => {
        for (const leftover of leftovers.splice(0)) rmSync(path(leftover), { force: true });
        mkdirSync(dirname(path(name)), { recursive: true });
        try {
          writePieces(draft, typeof data === 'string' || data instanceof Uint8Array ? [data] : data);
          renameSync(draft, path(name));
        } catch (error) {
          rmSync(draft, { force: true });
          throw error;
        }
      }),
    remove: (name) => onFile(path(name), () => rmSync(path(name), { recursive: true, force: true })),
  };
}
