import base from '../../../templates/theme/base.css?inline';
import controls from '../../../templates/theme/controls.css?inline';
import groups from '../../../templates/theme/groups.css?inline';

let sheet: CSSStyleSheet | undefined;

/** Adds rules to the theme. A layer lets any rule of the page win, and `theme="none"` takes a form out of the scope. */
export function addToTheme(css: string): CSSStyleSheet {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    addToTheme(base + controls + groups);
  }
  if (css)
    sheet.insertRule(`@layer limone-forms{:where(schema-form:not([theme=none])){${css}}}`, sheet.cssRules.length);
  return sheet;
}

/** An adopted sheet needs no `<style>`, which a Content-Security-Policy may forbid. */
export function adoptTheme(element: Element): void {
  const root = element.getRootNode() as Document | ShadowRoot;
  const theme = addToTheme('');
  // A sheet cannot be adopted by another document, such as a frame's.
  if (element.ownerDocument === document && !root.adoptedStyleSheets.includes(theme))
    root.adoptedStyleSheets.push(theme);
}
