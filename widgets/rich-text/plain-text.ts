const TAG = /<\/?[a-z][a-z\d-]*(\s[^<>]*)?\/?>/i;

/**
 * The HTML for what a person wrote in the text area of a page with no script. Text with no tags is meant as it reads, so
 * each of its lines becomes a paragraph, as in the editor.
 */
export function htmlOfTyped(text: string): string {
  if (TAG.test(text) || !text.trim()) return text;
  const escaped = text
    .replace(/&(?!#?\w+;)/g, '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
  const lines = escaped.split(/\r\n?|\n/).filter((line) => line.trim());
  return lines.map((line) => `<p>${line}</p>`).join('');
}
