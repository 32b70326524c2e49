import { cached } from '../../i18n/locale.js';
import { titleOf } from '../../schema/node/titles.js';
import { type Attributes, checkAttributes, safeUrl } from './attributes.js';

/** Describes one of a form's buttons. */
export interface ButtonOptions {
  /** The name that it posts under, which is `'submit'` by default. Spaces in it become underscores. */
  name?: string;
  /** Its text. By default that is made from the name. */
  title?: string;
  /** By default `'link'` with a `link`, `'reset'` for the name "reset", else `'submit'`. A `'button'` does nothing itself. */
  type?: 'submit' | 'reset' | 'button' | 'link';
  /** What is posted under the name; by default the name. */
  value?: string;
  /** Keeps it from being pressed. */
  disabled?: boolean;
  /** Where a link leads. It is relative, or `http:`, `https:`, `mailto:` or `tel:`. Any other makes no live link. */
  link?: string;
  /** With `false` the button submits whatever the fields hold, and gives no appstruct. That is the default for the name "cancel". */
  validate?: boolean;
  /** Classes of the button. */
  cssClass?: string;
  /** Further HTML attributes of the button. */
  attributes?: Attributes;
}

const titleFor = /* @__PURE__ */ cached(titleOf);

/** A button, its options or just its name. */
export type ButtonLike = Button | ButtonOptions | string;

/** One of a form's buttons, with the defaults of its options filled in. */
export class Button {
  /** The name that it posts under, which `form-submit` reports. */
  readonly name: string;
  /** Its text. */
  readonly title: string;
  /** Whether it submits, resets, is a link or does nothing by itself. */
  readonly type: NonNullable<ButtonOptions['type']>;
  /** What is posted under its name. */
  readonly value: string;
  /** Whether it cannot be pressed. */
  readonly disabled: boolean;
  /** Where it leads, if it is a link. */
  readonly link: string | undefined;
  /** Whether the form must be valid for it to submit. */
  readonly validate: boolean;
  /** Its classes. */
  readonly cssClass: string;
  /** Its further HTML attributes. */
  readonly attributes: Attributes;

  constructor(given: ButtonLike = {}) {
    const options: ButtonOptions = typeof given === 'string' ? { name: given } : given;
    const { name = 'submit' } = options;
    this.name = name.replaceAll(' ', '_');
    this.title = options.title ?? titleFor(name);
    this.type = options.type ?? (options.link ? 'link' : name === 'reset' ? 'reset' : 'submit');
    if (!['submit', 'reset', 'button', 'link'].includes(this.type)) {
      throw new TypeError(
        `The button "${name}" has the type "${this.type}". It must be submit, reset, button or link.`,
      );
    }
    this.value = options.value ?? this.name;
    this.disabled = !!options.disabled;
    this.link = safeUrl(options.link);
    this.validate = options.validate ?? name !== 'cancel';
    this.cssClass = options.cssClass ?? '';
    this.attributes = options.attributes == null ? {} : checkAttributes(options.attributes);
  }
}
