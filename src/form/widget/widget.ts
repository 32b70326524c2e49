import { message, type MessageLike, showValue } from '../../i18n/message.js';
import { isRecord } from '../../schema/values/data.js';
import { type Bindings, isDeferred, onBind } from '../../schema/binding/deferred.js';
import { failure, type Invalid } from '../../schema/read/invalid.js';
import type { SchemaNode } from '../../schema/node/node.js';
import type { WidgetDescription } from '../../schema/node/options.js';
import { isAbsent, type Nil, nil } from '../../schema/values/sentinels.js';
import { type Attributes, checkAttributes } from './attributes.js';
import type { Field } from '../tree/field.js';
import { type Control, group } from '../wire/peppercorn.js';
import { bindWidget, describeWidget } from './widget-data.js';

/** A function from a view to a Lit template. This layer has no DOM, and so no name for the view's type. */
export type TemplateFunction = (view: never, ...parts: never[]) => unknown;

/** Templates by the names of those that they replace. */
export type Templates = Readonly<Record<string, TemplateFunction>>;

/** The options that every widget takes. */
export interface WidgetOptions {
  /**
   * HTML attributes of the control, such as `placeholder` or `autocomplete`. `readonly` locks any control, and its
   * value still posts. `disabled` keeps it out of the post. On a group, both hold for all in it. The attributes `on…`,
   * `form`, `formaction`, `src`, `srcdoc` and `href` are refused.
   */
  attributes?: Attributes;
  /** Classes of the control. */
  cssClass?: string;
  /** Classes of the element around the label, the control and the messages. */
  itemCssClass?: string;
  /** Shows the value as text, with no control. */
  readonly?: boolean;
  /** The control's template, or the name of one. */
  template?: string | TemplateFunction;
  /** The template that shows the value when the field is view-only, or the name of one. */
  readonlyTemplate?: string | TemplateFunction;
  /** Replaces templates by name, for this widget alone. */
  templates?: Templates;
}

/**
 * Converts between a field's cstruct and its pstruct, which is what its controls hold. This base keeps one text as it
 * is. A widget has no state: one may serve many fields and forms.
 */
export class Widget<O extends WidgetOptions = WidgetOptions> {
  /** The options that this class adds to its parent's. A description may use no others. */
  static readonly optionNames: readonly string[] = [
    'attributes',
    'cssClass',
    'itemCssClass',
    'readonly',
    'template',
    'readonlyTemplate',
    'templates',
  ];

  /** The options that it was made with. */
  declare readonly options: Readonly<O>;
  /** The custom element that shows it. */
  declare readonly tag: string;
  /** Its built-in template, or the name of that. The option `template` replaces it. */
  declare readonly template: string | TemplateFunction;
  /** Whether it holds a value itself, or shows a field for each child or row. */
  declare readonly holds: 'value' | 'members' | 'rows';
  /** The template around its own: a label for one control, or a fieldset for several. */
  declare readonly frame: string;
  /** Its value is kept out of messages and drafts. */
  declare readonly secret: boolean;
  /** Whether leaving it blank gives no value. An unticked checkbox, for one, gives `false`. */
  declare readonly canBeMissing: boolean;
  /** A server reads it from the post even where the form is read-only or disabled. */
  declare readonly mustBePosted: boolean;
  /** It posts files. */
  declare readonly multipart: boolean;
  /** It shows where the errors of its members are, so it is drawn again when they change. */
  declare readonly showsInnerErrors: boolean;

  static {
    // Inherited, since fields that one constructor defines on objects of many classes took a third of making a form.
    Object.assign(this.prototype, {
      tag: 'sf-widget',
      template: 'textInput',
      holds: 'value',
      frame: 'item',
      secret: false,
      canBeMissing: true,
      mustBePosted: false,
      multipart: false,
      showsInnerErrors: false,
    });
  }

  constructor(options: O = {} as O) {
    const { attributes } = options;
    this.options =
      attributes && !isDeferred(attributes) ? { ...options, attributes: checkAttributes(attributes) } : options;
  }

  /** Throws if its options are wrong, or do not suit a node or its parent. It is called when a field gets the widget. */
  verify(_node: SchemaNode, _parent?: SchemaNode): void {}

  /** The pstruct that shows a cstruct. It must not throw, even for a wrong one. */
  serialize(_field: Field, cstruct: unknown): unknown {
    return isAbsent(cstruct) ? '' : asText(cstruct);
  }

  /**
   * The cstruct of a pstruct, which may come from anyone and is `undefined` if nothing was posted. It throws or returns
   * an `Invalid` for a wrong one. A widget of members or rows is given their cstructs.
   */
  deserialize(field: Field, pstruct: unknown): unknown {
    return textOf(field, pstruct);
  }

  /** On a server: the pstruct that the field holds for what was posted. It is called once for a post, and may store things. */
  receive(_field: Field, pstruct: unknown): unknown {
    return pstruct;
  }

  /** What is posted for a pstruct: text under the name, an array as a sequence, an object as a mapping. */
  controls(field: Field, name: string, pstruct: unknown): Control[] {
    if (pstruct === undefined) return [];
    if (Array.isArray(pstruct))
      return group(
        name,
        'sequence',
        pstruct.flatMap((part) => this.controls(field, name, part)),
      );
    if (!isRecord(pstruct)) return [[name, pstruct instanceof Blob ? pstruct : String(pstruct)]];
    return group(
      name,
      'mapping',
      Object.entries(pstruct).flatMap(([key, part]) => this.controls(field, key, part)),
    );
  }

  /** Whether nothing is entered. An optional group of blank fields is absent. */
  isBlank(_field: Field, pstruct: unknown): boolean {
    return isEmpty(pstruct);
  }

  /** The messages to show for an error of a field that holds a value, with those of any errors under it. */
  describe(field: Field, error: Invalid): MessageLike[] {
    const own = error.messages();
    return error.children.length ? own.concat(error.children.flatMap((child) => this.describe(field, child))) : own;
  }

  /** Its description in a schema document. */
  toJSON(): WidgetDescription {
    return describeWidget(this);
  }

  [onBind](node: SchemaNode, bindings: Bindings): this {
    return bindWidget(this, node, bindings);
  }
}

/** Data from JSON may have a `toString` that is no function, or none. */
export function asText(value: unknown): string {
  try {
    return String(value);
  } catch {
    return showValue(value);
  }
}

function isEmpty(pstruct: unknown): boolean {
  if (typeof pstruct === 'string') return !/[^\s\p{DI}]/u.test(pstruct);
  return Array.isArray(pstruct) || isRecord(pstruct) ? Object.values(pstruct).every(isEmpty) : isAbsent(pstruct);
}

/** The failure for a pstruct that no control of the widget could have posted. */
export function wrongKind(field: Field): Invalid {
  return failure(field.node, message('The form sent the wrong kind of value'));
}

/** A pstruct as text with `\n` line ends, which a native post turns into `\r\n`. Blank text is no value. */
export function textOf(field: Field, pstruct: unknown, strip = false): string | Nil | Invalid {
  if (typeof pstruct !== 'string') return isAbsent(pstruct) ? nil : wrongKind(field);
  let text = strip ? pstruct.trim() : pstruct;
  if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n');
  return text || ((field.node.typ.options as { allowEmpty?: boolean }).allowEmpty ? text : nil);
}

/** The named texts of a pstruct that has several controls, with `''` for each that is lacking. */
export function partsOf(field: Field, pstruct: unknown, names: readonly string[]): string[] | Invalid {
  const record = pstruct ?? {};
  if (!isRecord(record)) return wrongKind(field);
  const parts = names.map((name) => (Object.hasOwn(record, name) ? record[name] : ''));
  return parts.every((part) => typeof part === 'string') ? parts : wrongKind(field);
}
