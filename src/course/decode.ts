import { isUtf8 } from 'node:buffer';
import { InputError, quote } from '../quantities/errors.ts';

export interface Decoded {
  text: string;
  /** The code page, where it had to be guessed. */
  guessed?: string;
}

/** UTF-16 shows itself by its byte-order mark, or by the zero half of every ASCII character. */
function utf16Of(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 4000);
  const [even = 0, odd = 0] = [0, 1].map((side) => sample.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.max(even, odd) < sample.length / 40 || even + odd === 0) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/**
 * Turkish letters outside ASCII stand among ASCII letters. Arabic, Persian and Cyrillic ones make whole words, and
 * Cyrillic words have the bytes at which the Arabic code page keeps its French letters.
 */
function codePageOf(bytes: Uint8Array): string {
  const words =
    Buffer.from(bytes)
      .toString('latin1')
      .match(/[A-Za-z\x80-\xff]+/g) ?? [];
  const foreign = words.filter((word) => word.length > 1 && /[\x80-\xff]/.test(word));
  const mixed = foreign.filter((word) => /[A-Za-z]/.test(word));
  if (mixed.length >= foreign.length / 2) return 'windows-1254';
  const cyrillic = foreign.filter((word) => !/[A-Za-z]/.test(word) && /[\xe0\xe2\xe7-\xeb\xee\xef]/.test(word));
  return cyrillic.length > (foreign.length - mixed.length) / 2 ? 'windows-1251' : 'windows-1256';
}

/** The code page that a web page or XML names. Programs name Latin-1 and UTF-8 whatever they write, so those say nothing. */
function declaredIn(bytes: Uint8Array): string | undefined {
  const start = Buffer.from(bytes.subarray(0, 4000)).toString('latin1');
  if (!start.trimStart().startsWith('<')) return undefined;
  const [, label] = /<(?:meta|\?xml)[^<>]*(?:charset|encoding) ?= ?["']?([\w-]+)/i.exec(start) ?? [];
  try {
    const { encoding } = new TextDecoder(label);
    return /^utf|1252/.test(encoding) ? undefined : encoding;
  } catch {
    return undefined;
  }
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  try {
    return new TextDecoder(encoding).decode(bytes);
  } catch {
    throw new InputError(
      `--encoding: ${quote(encoding)} is not known. Try utf-8, utf-16, windows-1254 or windows-1256.`,
    );
  }
}

/** Text in UTF-8, UTF-16 or a code page that is guessed, or in the encoding that the user or the file names. */
export function decode(file: string, bytes: Uint8Array, named?: string): Decoded {
  const text = decodeAs(named ?? utf16Of(bytes) ?? 'utf-8', bytes);
  if (text.includes('\0')) throw new InputError(`${file}: this is not a text file. Save it as UTF-8 text.`);
  const damage = text.indexOf('\uFFFD');
  if (damage < 0 || named || utf16Of(bytes) || isUtf8(bytes)) return { text };
  const declared = declaredIn(bytes);
  if (declared) return { text: decodeAs(declared, bytes) };
  // Sound UTF-8 beside bytes that are not means that two encodings are mixed, and no guess can be right.
  let soundLessDamaged = 0;
  for (const character of text) if (character > '\x7f') soundLessDamaged += character === '\uFFFD' ? -1 : 1;
  if (soundLessDamaged >= 0) {
    const line = text.slice(0, damage).split('\n').length;
    throw new InputError(`${file}:${line}: this line is not UTF-8 like the rest. Save the file again as UTF-8.`);
  }
  const guessed = codePageOf(bytes);
  return { text: decodeAs(guessed, bytes), guessed };
}
