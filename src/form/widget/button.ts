import { titleOf } from '../../schema/node/titles.js';
import { type Attributes, checkAttributes, safeUrl } from './attributes.js';

export interface ButtonOptions {
  /** `'submit'` by default. */
  name?: string;
  /** By default made from the name. */
  title?: string;
  /** By default `'link'` with a `link`, `'reset'` for the name "reset", else `'submit'`. */
  type?: 'submit' | 'reset' | 'button' | 'link';
  /** What is posted under the name; by default the name. */
  value?: string;
  disabled?: boolean;
  /** Where a link leads. A URL that would run code makes no link. */
  link?: string;
  /** With `false` the button submits whatever the fields hold. That is the default for the name "cancel". */
  validate?: boolean;
  cssClass?: string;
  attributes?: Attributes;
}

export type ButtonLike = Button | ButtonOptions | string;

export class Button {
  readonly name: string;
  readonly title: string;
  readonly type: NonNullable<ButtonOptions['type']>;
  readonly value: string;
  readonly disabled: boolean;
  readonly link: string | undefined;
  readonly validate: boolean;
  readonly cssClass: string;
  readonly attributes: Attributes;

  constructor(given: ButtonLike = {}) {
    const options: ButtonOptions = typeof given === 'string' ? { name: given } : given;
    const { name = 'submit' } = options;
    this.name = name.replaceAll(' ', '_');
    this.title = options.title ?? titleOf(name);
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
    this.attributes = checkAttributes(options.attributes ?? {});
  }
}
