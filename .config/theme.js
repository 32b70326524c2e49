// The theme as files, for HTML that a server has drawn and for a page that places the rules in its own cascade.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './entries.js';

const folder = join(root, 'templates/theme');

/** The parts that others build on, in the order in which a page adds them. */
const FIRST = ['base.css', 'controls.css', 'groups.css', 'sections.css', 'listbox.css'];
const LAST = ['noscript.css'];

/**
 * A server writes `<div data-sf-tag="sf-hidden">` where a page has `<sf-hidden>`. This has each selector for such a tag
 * match both, with the same specificity.
 * @param {string} css
 */
function withServerTags(css) {
  const text = css.replace(/\/\*[^]*?\*\/\s*/g, '');
  return text.replace(/(?<=^|[{};])\s*[^\s@{};][^{};]*\{/g, (selector) =>
    selector.replace(/(?<=^|[\s>+~(,])sf-[a-z-]+/g, (tag) => `:is(${tag}, div:where([data-sf-tag='${tag}']))`),
  );
}

/** The rules of every widget, in no cascade layer. */
export function themeCss() {
  const others = readdirSync(folder).filter((name) => ![...FIRST, ...LAST].includes(name));
  const rules = [...FIRST, ...others.sort(), ...LAST].map((name) => readFileSync(join(folder, name), 'utf8'));
  return `:where(schema-form:not([theme='none'])) {\n${withServerTags(rules.join('\n'))}}\n`;
}

/** What Bootstrap's templates need: the theme in a layer, so that Bootstrap wins, and the rules that join the two. */
export function bootstrapCss() {
  const bridge = readFileSync(join(root, 'templates/bootstrap/bridge.css'), 'utf8');
  return `@layer limone-forms {\n${themeCss()}}\n\n${withServerTags(bridge)}`;
}

/** @param {string} outDir */
export function buildTheme(outDir) {
  mkdirSync(outDir, { recursive: true });
  writeFileSync(join(outDir, 'theme.css'), themeCss());
  writeFileSync(join(outDir, 'bootstrap.css'), bootstrapCss());
}
