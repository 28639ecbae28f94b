// Apart from Handlebars, so that a command or a page that only fills in phrases need not load it.

/** Text that is already HTML. Handlebars knows it by `toHTML`. */
export class Html {
  readonly #markup: string;

  constructor(markup: string) {
    this.#markup = markup;
  }

  toHTML(): string {
    return this.#markup;
  }

  toString(): string {
    return this.#markup;
  }
}

export const html = (markup: string): Html => new Html(markup);

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#x27;',
  '`': '&#x60;',
  '=': '&#x3D;',
};

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"'`=]/g, (letter) => ENTITIES[letter] ?? letter);
}
