/** Text that is already XML. */
export interface Xml {
  xml: string;
}

type Content = Xml | string | number;

/** XML 1.0 has no way to write most control characters or half of a surrogate pair. */
const UNWRITABLE = /(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

export function escapeMarkup(text: string): string {
  return text.replace(UNWRITABLE, '').replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** Moodle's reader drops a space that stands between two entities, so markup goes in CDATA. */
function characters(text: string): string {
  const writable = text.replace(UNWRITABLE, '');
  return /[<>&]/.test(writable) ? `<![CDATA[${writable.replaceAll(']]>', ']]]]><![CDATA[>')}]]>` : writable;
}

export function element(name: string, attributes: Record<string, string>, ...children: Content[]): Xml {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escapeMarkup(value).replaceAll('"', '&quot;')}"`,
  );
  const inner = children.map((child) => (typeof child === 'object' ? child.xml : characters(String(child))));
  const joint = children.length > 1 ? '\n' : '';
  return { xml: `<${name}${written.join('')}>${inner.join(joint)}</${name}>` };
}

/** An element with no attributes. */
export const tag = (name: string, ...children: Content[]): Xml => element(name, {}, ...children);

export const xmlFile = ({ xml }: Xml): Buffer => Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>\n${xml}\n`);
