import type { Languages } from '../documents/languages/languages.ts';
import type { Layouts } from '../documents/pages/layouts.ts';
import type { Assets } from './http/assets.ts';
import type { Store } from './store/tables.ts';

/** What every request is served with. It holds nothing of any course: all of that is in the database. */
export interface Site {
  db: Store;
  /** Throws whatever keeps the database from serving. */
  checkDatabase(): Promise<void>;
  /** This process's count of requests, by the end of their minute and then by who sent them. */
  requests: Map<string, Map<string, number>>;
  languages: Languages;
  /** The languages that the pages are offered in. */
  menu: { code: string; name: string }[];
  layouts: Layouts;
  assets: Assets;
  /** The origin that users open, where it is not the one in their requests. */
  url?: string;
  behindProxy: boolean;
  now(): Date;
  log(entry: Record<string, unknown>): void;
  /** Looks for background work now, and not at the next interval. */
  wake(): void;
}

export interface Env {
  /** `lang` is a student's language, once their link has been read, for a page that tells them of a fault. */
  Variables: { site: Site; lang?: string };
}
