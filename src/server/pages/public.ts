import type { Hono } from 'hono';
import { showPage, typesetterFor, visitorLanguage } from '../http/render.ts';
import type { Env } from '../site.ts';
import { conceptsAreGraded } from '../work/concept-questions.ts';

/** The pages that need no account and no link. */
export function publicPages(app: Hono<Env>): void {
  app.get('/', (c) => showPage(c, typesetterFor(c.var.site, visitorLanguage(c)), 'home', {}));

  // The server knows nothing of practice: it sends the page, which has only the built-in families.
  app.get('/practice', async (c) => {
    const kit = (await conceptsAreGraded(c.var.site.db, c.var.site.now())) ? 'numeric' : 'all';
    const set = typesetterFor(c.var.site, visitorLanguage(c));
    const title = set.language.phrases.text('web.practice.title');
    return showPage(
      c,
      set,
      'practice',
      { title },
      {
        heading: title,
        scripts: [`kit-${kit}.${set.language.code}.js`, kit === 'all' ? 'practice.js' : 'practice-numeric.js'],
      },
    );
  });

  app.get('/robots.txt', (c) => c.text('User-agent: *\nDisallow: /s/\nDisallow: /welcome/\n'));
}
