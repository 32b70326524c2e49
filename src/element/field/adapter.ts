import { noChange, nothing } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';
import { html, unsafeStatic } from 'lit/static-html.js';
import { attributes } from '../../../templates/control.js';
import type { View } from '../../../templates/view.js';
import { CheckboxWidget } from '../../../widgets/checkbox/widget.js';
import { type Attributes, isSet } from '../../form/widget/attributes.js';
import { isSame } from '../../schema/values/same.js';
import { isRecord } from '../../schema/values/data.js';
import { ChoiceElement } from './choice-element.js';
import { waitFor } from '../page/updates.js';
import type { ControlElement, WidgetElement } from './widget-element.js';

/** Tells `elementTemplate` how another library's element holds its value. */
export interface ElementTemplateOptions {
  /** The property that holds the value: `'checked'` for a checkbox widget, and `'value'` for any other, by default. */
  property?: string;
  /** The events that report a change. By default `input`, `change`, and both after the tag's prefix (`sl-input`). */
  events?: readonly string[];
  /** For a widget with choices: the tag of the child element that shows one. */
  option?: string;
  /** Further properties of the element, set whenever the field is drawn. */
  properties?(view: View): Readonly<Record<string, unknown>>;
}

type Foreign = HTMLElement & Record<string, unknown>;

const CONTROL = 'input:not([type=hidden], [tabindex="-1"]), textarea, select, [role][tabindex]';

/** What assistive technology meets: the control in the element's shadow root, if there is one. */
function innerControl(element: Element): Element {
  const root = element.shadowRoot;
  const nested = (): Element | undefined =>
    [...(root?.querySelectorAll('*') ?? [])].map(innerControl).find((inner) => inner.getRootNode() !== root);
  return root?.querySelector(CONTROL) ?? nested() ?? element;
}

/** Keeps an element and a field in step. */
class Binding extends Directive {
  #element!: Foreign;
  #view!: WidgetElement;
  #options!: ElementTemplateOptions;

  get #isCheckbox(): boolean {
    return this.#view.widget instanceof CheckboxWidget;
  }

  get #property(): string {
    return this.#options.property ?? (this.#isCheckbox ? 'checked' : 'value');
  }

  render(_view: WidgetElement, _options: ElementTemplateOptions): unknown {
    return noChange;
  }

  override update(part: ElementPart, [view, options]: [WidgetElement, ElementTemplateOptions]): unknown {
    const isNew = !this.#element;
    const element = part.element as Foreign;
    this.#element = element;
    this.#view = view;
    this.#options = options;
    if (isNew) this.#connect();
    Object.assign(element, options.properties?.(view));
    this.#write();
    // Once the element has its options, and has drawn its own control.
    const drawn = Promise.resolve().then(() => element.updateComplete);
    void waitFor(drawn.then(() => this.#onDrawn()));
    return noChange;
  }

  #onDrawn(): void {
    this.#describe();
    const view = this.#view;
    const control = innerControl(this.#element);
    // A password manager writes into the box in the shadow root, which the element learns of only by an event.
    if (control.matches('input, textarea') && !this.#isCheckbox && !(view instanceof ChoiceElement))
      view.noteShownInput([control]);
  }

  #connect(): void {
    const element = this.#element;
    const { localName } = element;
    const [prefix] = localName.split('-');
    for (const type of this.#options.events ?? ['input', 'change', `${prefix}-input`, `${prefix}-change`])
      element.addEventListener(type, () => this.#read());
    if (!customElements.get(localName))
      void customElements.whenDefined(localName).then(() => this.#view.requestUpdate());
    // A label works by itself only for a form-associated element.
    this.#view.addEventListener('click', ({ target }) => {
      const label = (target as Element).closest('label');
      if (label?.htmlFor !== element.id || label.control || !element.isConnected || element.contains(target as Node))
        return;
      element.focus();
      if (this.#isCheckbox) element.click();
    });
  }

  #write(): void {
    const view = this.#view;
    const { field, widget } = view;
    const held = this.#element[this.#property];
    let value: unknown = view.text;
    if (widget instanceof CheckboxWidget) value = field.pstruct === widget.trueVal;
    else if (view instanceof ChoiceElement)
      value = view.widget.isMultiple(field) ? [...view.chosen] : ([...view.chosen][0] ?? '');
    else if (typeof held === 'number') value = Number(field.pstruct) || 0;
    if (!isSame(value, held)) this.#element[this.#property] = value;
  }

  /** Reads through the widget's own element, which knows the page's language and whether the field is locked. */
  #read(): void {
    const view = this.#view;
    const held = this.#element[this.#property] ?? '';
    const { validity } = innerControl(this.#element) as Partial<ControlElement>;
    if (view instanceof ChoiceElement) view['choose']([held].flat().map(String));
    else if (typeof held === 'number') view.enter(`${held}`);
    else view['read']({ value: `${held}`, checked: !!held, dataset: {}, validity } as ControlElement);
  }

  /** An id means nothing in another shadow root, so the control is given the name as text and the notes as elements. */
  #describe(): void {
    const view = this.#view;
    const control = innerControl(this.#element);
    const given = view.attributesFor();
    control.ariaLabel = `${given['aria-label'] ?? view.field.title}`;
    control.ariaInvalid = view.error ? 'true' : null;
    if (!control.matches('[role=slider], [type=range]')) control.ariaRequired = view.field.required ? 'true' : null;
    if (control === this.#element) return;
    const root = view.getRootNode() as Partial<Document>;
    const ids = `${given['aria-describedby'] ?? ''}`.split(' ');
    control.ariaDescribedByElements = ids.flatMap((id) => root.getElementById?.(id) ?? []);
  }
}

const bind = /* @__PURE__ */ directive(Binding);

function hostAttributes(view: WidgetElement): Attributes {
  const { field, widget } = view;
  // With a name, some elements would add themselves to the post a second time.
  const own = Object.entries(view.attributesFor()).filter(
    ([name]) => !/^(name|data-sf-control|aria-(?!describedby).*)$/.test(name),
  );
  return {
    'data-sf-adapted': true,
    type: widget.secret ? 'password' : undefined,
    ...Object.fromEntries(own.filter(([, value]) => isSet(value))),
    readonly: field.locked,
  };
}

/* eslint-disable lit/binding-positions, lit/no-invalid-html -- elementTemplate has checked the static tags. */
export function adapt(view: WidgetElement, tag: string, options: ElementTemplateOptions): unknown {
  if (view.widget.holds !== 'value' || isRecord(view.field.pstruct)) {
    const place = view.field.path.join('.');
    throw new TypeError(`<${tag}> cannot stand for the several controls of "${place}". Give it to a text widget.`);
  }
  const [host, option] = [unsafeStatic(tag), options.option && unsafeStatic(options.option)];
  const choices =
    option && view instanceof ChoiceElement
      ? view.choices.map(({ value, label, disabled }) => {
          const isOff = !view.chosen.has(value) && (disabled || view.field.locked);
          return html`<${option} value=${value} ?disabled=${isOff}>${label}</${option}>`;
        })
      : nothing;
  return html`<${host} ${attributes(hostAttributes(view))} ${bind(view, options)}>${choices}</${host}>`;
}
