import { html, nothing, svg } from 'lit';
import { cache } from 'lit/directives/cache.js';
import { classMap } from 'lit/directives/class-map.js';
import { guard } from 'lit/directives/guard.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { map } from 'lit/directives/map.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { until } from 'lit/directives/until.js';
import { html as staticHtml, literal } from 'lit/static-html.js';
import { describe, expect, it } from 'vitest';
import { HtmlWriter } from '../../src/server/html/writer.js';
import { attributes } from '../../templates/control.js';
import { NativePage } from '../support/native-page.js';

const write = (value: unknown) => new HtmlWriter({ adapt() {}, embed: () => undefined }).write(value);

/* eslint-disable lit/attribute-value-entities, lit/binding-positions -- An application's templates may do both. */
describe('a template as HTML', () => {
  const tag = literal`em`;
  const listener = () => {};
  const never = new Promise(() => {});
  // prettier-ignore
  it.each<[string, unknown, string]>([
    ['children of each kind', html`${0}${false}${null}${undefined}${nothing}${['a', new Set(['b'])]}`, '0falseab'],
    ['attributes', html`<p a=${1} b=${nothing} c=${undefined} d='x "${'y'}"' e="${'z'} ${nothing}"></p>`, '<p a="1" c="" d="x &quot;y&quot;"></p>'],
    ['flags', html`<p ?a=${true} ?b=${0} ?c=${nothing}></p>`, '<p a></p>'],
    ['properties that HTML can say', html`<p .className=${'a'} .hidden=${true} .other=${1} .textContent=${'<'}></p>`, '<p class="a" hidden>&lt;</p>'],
    ['controls', html`<input .value=${live('a')} .checked=${true} />`, '<input value="a" checked>'],
    ['entities as they were written', html`<input title="a&hellip;" alt="&lt;${'&'}" />`, '<input title="a&hellip;" alt="&lt;&amp;">'],
    ['a > inside quotes', html`<p title="a>b" id=${'c'}>${'d'}</p>`, '<p title="a>b" id="c">d</p>'],
    ['no comment', html`<!-- ${'a'} <b> -->${'c'}`, 'c'],
    ['no handler or style', html`<p @click=${listener} onclick=${'a()'} style=${styleMap({ top: 0 })} ${attributes({ style: 'top:0', onblur: 'b()' })}></p>`, '<p></p>'],
    ['classes from everywhere', html`<p class="a ${classMap({ b: true, c: false })}" ${attributes({ class: 'd' })}></p>`, '<p class="a  b  d"></p>'],
    ['lists', html`${repeat([1, 2], (n) => n, (n) => html`<i>${n}</i>`)}${map([3], (n) => n)}`, '<i>1</i><i>2</i>3'],
    ['other directives', html`<p id=${ifDefined(undefined)} ${ref(listener)}>${guard([], () => keyed(1, cache('a')))}${until(never, 'b')}</p>`, '<p>ab</p>'],
    ['trusted HTML', html`${unsafeHTML('<b>a</b>')}<p .innerHTML=${'<br>'}></p>`, '<b>a</b><p><br></p>'],
    ['static tags', staticHtml`<${tag}>${'a'}</${tag}>`, '<em>a</em>'],
    ['SVG', html`<svg viewBox=${'0 0 1 1'}>${svg`<path d=${'M0'} /><linearGradient ${attributes({ id: 'a' })} />`}</svg>`, '<svg viewBox="0 0 1 1"><path d="M0"/><linearGradient id="a"/></svg>'],
    ['the value of a select', html`<select .value=${'b'}><option value="a" selected>A</option><option>b</option></select>`, '<select><option value="a">A</option><option selected>b</option></select>'],
  ])('has %s', (_, template, expected) => expect(write(template)).toBe(expected));

  it.each(['"\'><img src=x>&amp;', '</textarea></title></script></style><!--', '\nfirst\r\nsecond\r'])(
    'keeps %j as text in every place',
    (text) => {
      // prettier-ignore
      const page = new NativePage(write(html`<p title=${text} lang='${text}' ${attributes({ id: text })}>${text}</p><textarea .value=${text}></textarea><textarea>${text}</textarea><title>${text}</title><script type="application/json">${JSON.stringify(text)}</script><style>${text}</style>`));
      expect(page.all.map(({ name }) => name)).toEqual(['p', 'textarea', 'textarea', 'title', 'script', 'style']);
      expect(page.all[0]!.attributes).toEqual({ title: text, lang: text, id: text });
      expect(page.all.slice(0, 4).map((one) => one.text)).toEqual([text, text, text, text]);
      expect(JSON.parse(page.all[4]!.text)).toBe(text);
    },
  );

  it('refuses a name that would break out of its tag', () => {
    expect(() => write(html`<p ${attributes({ 'a><b': 1 })}></p>`)).toThrow('"a><b" cannot be the name');
  });
});
