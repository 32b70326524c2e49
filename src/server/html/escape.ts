const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  // A parser would make a line feed of the first, and drop or replace the second according to where it stands.
  '\r': '&#13;',
  '\0': '\ufffd',
};

const SPECIAL = /[&<>"\r\0]/;
const EVERY_SPECIAL = /[&<>"\r\0]/g;

/** Text as it is written between tags, or in an attribute with double quotes. */
export function escapeHtml(text: string): string {
  return SPECIAL.test(text) ? text.replace(EVERY_SPECIAL, (char) => ENTITIES[char]!) : text;
}

/** Text inside `<script>` or `<style>`, which know no entities. The escape is that of the language's own strings. */
export function escapeRawText(text: string, element: 'script' | 'style'): string {
  return text.replaceAll('<', element === 'script' ? '\\u003c' : '\\3c ');
}

/** HTML that is written as it is. */
export class Verbatim {
  constructor(readonly html: string) {}

  toString(): string {
    return this.html;
  }
}
