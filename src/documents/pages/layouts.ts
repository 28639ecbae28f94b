import type Handlebars from 'handlebars';
import { InputError } from '../../quantities/errors.ts';
import type { Typesetter } from '../typesetting/typesetter.ts';

/** Templates by name. Each is a partial of the others. */
export type Layouts = Record<string, Handlebars.TemplateDelegate>;

/** Fills one layout in a typesetter's language. `{{t "key"}}` is a phrase, and `{{plain "key"}}` one for an attribute. */
export function fillLayout(layouts: Layouts, name: string, set: Typesetter, view: object): string {
  const template = layouts[name];
  if (!template) throw new InputError(`there is no template layouts/${name}.hbs.`);
  const helpers = {
    t: (key: string, { hash }: Handlebars.HelperOptions) => set.say(key, hash),
    plain: (key: string, { hash }: Handlebars.HelperOptions) => set.language.phrases.text(key, hash),
  };
  return template(view, { helpers, partials: layouts });
}
