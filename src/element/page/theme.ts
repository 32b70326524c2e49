import base from '../../../templates/theme/base.css?inline';
import controls from '../../../templates/theme/controls.css?inline';
import groups from '../../../templates/theme/groups.css?inline';
import { watchPrinting } from './print.js';
import { takesTheme } from './simulated-dom.js';

let sheet: CSSStyleSheet | undefined;

/**
 * Adds rules to the theme. They are in a layer, so the page's rules win if they are in none, or in one that the page has
 * put after it. `theme="none"` takes a form out of the scope.
 */
export function addToTheme(css: string): void {
  if (!takesTheme()) return;
  if (!sheet) {
    sheet = new CSSStyleSheet();
    addToTheme(base + controls + groups);
  }
  if (css)
    sheet.insertRule(`@layer limone-forms{:where(schema-form:not([theme=none])){${css}}}`, sheet.cssRules.length);
}

/** An adopted sheet needs no `<style>`, which a Content-Security-Policy may forbid. */
function adopt(element: Element, adopted: CSSStyleSheet): void {
  // A sheet cannot be adopted by another document, such as a frame's.
  if (element.ownerDocument !== document) return;
  const { adoptedStyleSheets } = element.getRootNode() as Document | ShadowRoot;
  if (!adoptedStyleSheets.includes(adopted)) adoptedStyleSheets.push(adopted);
}

export function adoptTheme(element: Element): void {
  addToTheme('');
  if (!sheet) return;
  adopt(element, sheet);
  watchPrinting(element);
}

const sheetsByCss = /* @__PURE__ */ new Map<string, CSSStyleSheet>();

/** Adds rules that are no part of the theme to the document or shadow root of an element, once. */
export function adoptCss(element: Element, css: string): void {
  if (!takesTheme()) return;
  let known = sheetsByCss.get(css);
  if (!known) {
    known = new CSSStyleSheet();
    known.replaceSync(css);
    sheetsByCss.set(css, known);
  }
  adopt(element, known);
}
