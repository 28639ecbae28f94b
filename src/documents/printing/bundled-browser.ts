import {
  createReadStream,
  createWriteStream,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { homedir, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createBrotliDecompress } from 'node:zlib';

export interface Executable {
  path: string;
  /** A headless shell and not a whole browser. */
  shell?: boolean;
  env?: Record<string, string>;
}

/** Chromium will not start with no font at all, so its own is offered beside the system's. */
const FONT_CONFIG = `<?xml version="1.0"?>
<fontconfig>
  <dir prefix="relative">fonts</dir>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

function packageFolder(): string | undefined {
  try {
    return join(dirname(createRequire(import.meta.url).resolve('@sparticuz/chromium')), '../..');
  } catch {
    return undefined;
  }
}

function cacheFolder(): string {
  try {
    const folder = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'atalet');
    mkdirSync(folder, { recursive: true });
    return folder;
  } catch {
    const folder = mkdtempSync(join(tmpdir(), 'atalet-'));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
    return folder;
  }
}

/** The package would unpack into the shared temporary folder, where two runs race, and leave its libraries packed. */
async function unpack(archives: string, target: string): Promise<void> {
  const { extract } = await import('tar-fs');
  const staging = mkdtempSync(`${target}-`);
  const inflate = (name: string, sink: NodeJS.WritableStream): Promise<void> =>
    pipeline(createReadStream(join(archives, name)), createBrotliDecompress({ chunkSize: 1 << 21 }), sink);
  try {
    await inflate('chromium.br', createWriteStream(join(staging, 'chromium'), { mode: 0o755 }));
    for (const name of ['al2023', 'fonts', 'swiftshader']) await inflate(`${name}.tar.br`, extract(staging));
    writeFileSync(join(staging, 'fonts.conf'), FONT_CONFIG);
    if (!existsSync(target)) renameSync(staging, target);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

/** The Chromium of the optional dependency: as it is, and then with the libraries that a bare system lacks. */
export async function bundledBrowser(): Promise<Executable[]> {
  const folder = process.platform === 'linux' && process.arch === 'x64' ? packageFolder() : undefined;
  if (!folder) return [];
  const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const target = join(cacheFolder(), `chromium-${version}`);
  if (!existsSync(target)) await unpack(join(folder, 'bin'), target);
  const env = { FONTCONFIG_FILE: process.env.FONTCONFIG_FILE ?? join(target, 'fonts.conf') };
  const plain = { path: join(target, 'chromium'), shell: true, env };
  return [plain, { ...plain, env: { ...env, LD_LIBRARY_PATH: join(target, 'lib') } }];
}
