import { existsSync, writeFileSync } from 'node:fs';
import { getPriority } from 'node:os';
import { delimiter, join } from 'node:path';
import type { Browser } from 'puppeteer-core';
import { bundledBrowser, type Executable } from './bundled-browser.ts';

/** No browser could be started. The message says what to install. */
export class NoBrowser extends Error {}

export interface BrowserOptions {
  /** The one browser to use. Otherwise ATALET_BROWSER names it, or one is looked for. */
  browser?: string;
  /** The one host that it may reach. Pages to print are self-contained, so the default is none. */
  reach?: string;
  notify(message: string): void;
}

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'microsoft-edge'];
const MAC_APPS = ['Google Chrome', 'Microsoft Edge', 'Chromium'];
const WINDOWS_APPS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

const ARGS = ['--font-render-hinting=none', '--disable-gpu', '--disable-component-update'];

/** Printing runs at low priority, where a busy machine can take longer than Puppeteer's half minute. */
const START_MS = 120_000;

const REMEDY =
  'Install Google Chrome, Microsoft Edge or Chromium (131 or later), or give the path of one with --browser or ' +
  'ATALET_BROWSER, and run the command again.';

/** The browsers that are on this machine, by the variables of its environment. */
export function installedBrowsers(env: NodeJS.ProcessEnv): Executable[] {
  const { HOME, PATH = '', PROGRAMFILES, LOCALAPPDATA, CHROME_PATH, PUPPETEER_EXECUTABLE_PATH } = env;
  const windowsRoots = [PROGRAMFILES, env['PROGRAMFILES(X86)'], LOCALAPPDATA];
  // Whoever is not an administrator of a Mac installs into their own folder.
  const macRoots = HOME ? ['/', HOME] : ['/'];
  return [
    PUPPETEER_EXECUTABLE_PATH,
    CHROME_PATH,
    ...PATH.split(delimiter).flatMap((folder) => (folder ? COMMANDS.map((command) => join(folder, command)) : [])),
    ...macRoots.flatMap((root) => MAC_APPS.map((app) => join(root, `Applications/${app}.app/Contents/MacOS/${app}`))),
    ...windowsRoots.flatMap((root) => (root ? WINDOWS_APPS.map((app) => join(root, app)) : [])),
  ].flatMap((path) => (path && existsSync(path) ? [{ path }] : []));
}

async function start({ path, shell, env }: Executable, { reach, notify }: BrowserOptions): Promise<Browser> {
  const { launch } = await import('puppeteer-core');
  const launchWith = (args: string[]): Promise<Browser> =>
    launch({
      executablePath: path,
      headless: shell ? 'shell' : true,
      args,
      env: { ...process.env, ...env },
      timeout: START_MS,
    });
  const closed = [...ARGS, `--host-resolver-rules=MAP * ~NOTFOUND${reach ? `, EXCLUDE ${reach}` : ''}`];
  const isRoot = process.getuid?.() === 0;
  if (!isRoot) {
    try {
      return await launchWith(closed);
    } catch (error) {
      if (!/sandbox/i.test(String(error))) throw error;
    }
  }
  const browser = await launchWith([...closed, '--no-sandbox']);
  notify(`The browser runs without its sandbox, which cannot start ${isRoot ? 'as root' : 'on this system'}.`);
  return browser;
}

/** The browser runs in a session of its own, and Linux may share the processor equally between sessions whatever their nice. */
function atOurPriority(browser: Browser): Browser {
  try {
    if (getPriority() > 0) writeFileSync(`/proc/${browser.process()?.pid}/autogroup`, String(getPriority()));
  } catch {
    // This system does not, and the browser has inherited ours.
  }
  return browser;
}

export async function launchBrowser(options: BrowserOptions): Promise<Browser> {
  const named = options.browser ?? process.env.ATALET_BROWSER;
  const candidates = named
    ? [{ path: named }]
    : [...(await bundledBrowser().catch(() => [])), ...installedBrowsers(process.env)];
  let failure = 'No browser was found to print with.';
  for (const candidate of candidates) {
    try {
      return atOurPriority(await start(candidate, options));
    } catch (error) {
      const reason = error instanceof Error ? error.message.split('\n')[0] : error;
      failure = `The browser ${candidate.path} did not start (${reason}).`;
    }
  }
  throw new NoBrowser(`${failure} ${REMEDY}`);
}
