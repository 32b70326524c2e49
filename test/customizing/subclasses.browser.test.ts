// Subclasses are written as in JavaScript, since the classes of built-in elements have no public types.
import * as sf from 'limone-forms';
import { control, html, type View } from 'limone-forms';
import { expect, it } from 'vitest';
import { controlOf, fieldElement, mount, setText } from '../support/forms.js';
import { subjects } from '../widgets/subjects.js';

let count = 0;

/** Shows a subject of the contract through a subclass of its built-in element. */
async function mountSubclass(name, extend, properties = {}) {
  const { node, value } = subjects[name];
  const host = await mount(sf.mapping({ thing: node.clone() }), { value: { thing: value }, ...properties });
  const field = host.form.get('thing');
  const { tag: builtIn, constructor: WidgetClass, options } = field.widget;
  const tag = `x-subclass-${++count}`;
  customElements.define(tag, extend(customElements.get(builtIn)));
  field.widget = Object.assign(new WidgetClass(options), { tag });
  await host.updateComplete;
  const element = fieldElement(host, 'thing');
  expect(element.localName).toBe(tag);
  return { host, element, field };
}

const withOverrides = (Base) =>
  class extends Base {
    // Names that a view has too.
    view = 'month';
    query = 'mine';
    source = 'mine';

    get text() {
      return this.field.viewOnly ? `${super.text} (${this.view})` : super.text;
    }

    get describedBy() {
      return `hint ${super.describedBy ?? ''}`.trim();
    }

    ownAttributes(part) {
      return { ...super.ownAttributes(part), 'data-own': this.query };
    }

    attributesFor(part) {
      const all = super.attributesFor(part);
      return { ...all, 'data-seen': all['data-own'] };
    }

    content() {
      return html`<section>${super.content()}</section>`;
    }
  };

const holdingValues = Object.keys(subjects).filter(
  (name) =>
    name !== 'hidden' && new sf.Form(sf.mapping({ a: subjects[name].node.clone() })).get('a').widget.holds === 'value',
);

it.each(holdingValues)("shows a subclass's overrides, and what they get from super, in %s", async (name) => {
  const { host, element } = await mountSubclass(name, withOverrides);
  const controls = [...element.querySelectorAll<HTMLElement>('section [data-sf-control]')];
  expect(controls).not.toHaveLength(0);
  for (const one of controls) {
    expect(one.dataset).toMatchObject({ own: 'mine', seen: 'mine' });
    expect(one.getAttribute('aria-describedby')).toMatch(/^hint\b/);
  }
  await Object.assign(host, { readonly: true }).updateComplete;
  // These show no text of the value, but dots or a list of files.
  if (!/password|fileUpload/i.test(name)) expect(element.querySelector('section')!.textContent).toContain('(month)');
  expect(element.textContent.replace(/\s+/g, ' ')).toContain(subjects[name].shows);
});

it("lets the members that a built-in element adds be overridden, for the element's other members too", async () => {
  const { element } = await mountSubclass(
    'moneyInput',
    (Base) =>
      class extends Base {
        get sign() {
          return `[${super.sign}]`;
        }

        show(canonical, asTyped) {
          return `${super.show(canonical, asTyped)} net`;
        }
      },
    { readonly: true },
  );
  expect(element.querySelector('.sf-value')!.textContent).toBe('[€] 1,234.50 net');
});

it('lets a subclass replace what a built-in element has worked out before drawing', async () => {
  const { element } = await mountSubclass(
    'select',
    (Base) =>
      class extends Base {
        willUpdate() {
          super.willUpdate();
          this.offered = this.offered.filter(({ value }) => value !== 'r');
        }
      },
  );
  expect([...element.querySelectorAll('option')].map(({ text }) => text)).toEqual(['', 'Green', 'Blue']);
});

it("asks a subclass's method both when it draws and when it acts", async () => {
  const { element, field } = await mountSubclass(
    'sequence',
    (Base) =>
      class extends Base {
        allows(action, row) {
          return super.allows(action, row) && row?.pos !== 0;
        }
      },
  );
  const [first, second] = element.querySelectorAll<HTMLButtonElement>('[data-sf-action=remove]');
  expect([first.disabled, second.disabled]).toEqual([true, false]);
  Object.assign(first, { disabled: false }).click();
  expect(field.cstruct).toEqual(['one', 'two']);
});

it("gives templates the element, with a subclass's own members, translation and template lookup", async () => {
  class Counted extends sf.WidgetElement {
    readonly #most = 10;

    get left() {
      return this.#most - this.text.length;
    }

    override t(text, values) {
      return super.t(text, values).toUpperCase();
    }

    override findTemplate(name) {
      return name === 'description' ? (view) => html`<small>${view.t('left')}</small>` : super.findTemplate(name);
    }
  }
  customElements.define('x-counted', Counted);
  const given = new Set<View>();
  const template = (view) => {
    given.add(view);
    return html`<input ${control(view)} /><output>${view.left}</output>`;
  };
  const host = await mount(
    sf.mapping({ a: sf.string({ widget: Object.assign(new sf.Widget({ template }), { tag: 'x-counted' }) }) }),
  );
  await setText(host, 'a', 'four');
  const element = fieldElement(host, 'a');
  expect([...given]).toEqual([element]);
  expect([...element.querySelectorAll('small, output')].map(({ textContent }) => textContent)).toEqual(['LEFT', '6']);
  expect(controlOf(host, 'a').name).toBe('a');
});

it("gives the form's templates the <schema-form>, and keeps a built-in element's templates on its class", async () => {
  const { templates } = customElements.get('sf-text-input') as typeof sf.WidgetElement;
  const textInput = (view) => html`<span>${templates!.textInput(view as never)}</span>`;
  const buttons = (view) => html`<footer>${view.localName}</footer>`;
  const host = await mount(sf.mapping({ a: sf.string() }), { templates: { textInput, buttons } });
  expect(host.querySelector('footer')!.textContent).toBe('schema-form');
  expect(host.querySelector('span > input')).toBe(controlOf(host, 'a'));
});
