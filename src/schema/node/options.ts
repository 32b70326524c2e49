import type { MessageLike } from '../../i18n/message.js';
import type { Bindings } from '../binding/deferred.js';
import type { SchemaNode } from './node.js';
import type { Computation } from '../rules/language.js';
import type { Condition } from '../rules/rules.js';
import type { Markdown } from '../text/markdown.js';
import type { Drop, Nil } from '../values/sentinels.js';
import type { StandardSchema } from '../read/standard.js';
import type { AsyncValidator, Validator } from '../validators/validator.js';

/** A widget as data, which a `Form` resolves: the name of a registered widget, and its options. */
export interface WidgetDescription {
  /** The widget's name, or `'default'` to give options to the widget that the node would have anyway. */
  readonly type: string;
  readonly [option: string]: unknown;
}

/** A `Widget`, the name of one, or its description. */
export type WidgetLike = string | WidgetDescription | { readonly tag: string; readonly template: unknown };

/** Changes a value before it is validated. It may return `nil` for "missing", or throw `Invalid`. */
export type Preparer<T = unknown> = (value: T) => T | Nil;

/** What any node takes. Other options become attributes of the node as they are. */
export interface NodeOptions<T = unknown> {
  /** Its key. A mapping or tuple gives it to its own copy, so one node can stand in several places. */
  name?: string;
  /** The field's label. By default it is made from the name: `first_name` and `firstName` give "First Name". */
  title?: string | Markdown;
  /** A hint that a form shows with the field. */
  description?: string | Markdown;
  /** What `serialize` writes, and so what a form starts with, when there is no value. */
  default?: (T extends object ? unknown : T) | Nil | Drop | null;
  /** What `deserialize` gives, unvalidated, when there is no value. By default a value is required. */
  missing?: unknown;
  /** Replaces "Required". It may hold `${title}` and `${name}`. */
  missingMsg?: MessageLike;
  /** A function, or a list of them, that changes the value before it is validated. */
  preparer?: Preparer<T> | readonly Preparer<T>[];
  /** Judges the value once the type has read it and the preparers have run. Each of a list must pass. */
  validator?: Validator<T> | StandardSchema | readonly (Validator<T> | StandardSchema)[];
  /** A list of validators, each of which must pass, as must `validator`. All that fail are reported. */
  validators?: readonly (Validator<T> | StandardSchema)[];
  /** Validators whose messages a form shows beside a valid value. They stop neither a step nor a submit. */
  warnings?: Validator<T> | readonly (Validator<T> | StandardSchema)[];
  /** Runs once `validator` has passed. A schema that has one needs `deserializeAsync`. */
  asyncValidator?: AsyncValidator<T> | StandardSchema;
  /** While this does not hold, the node is neither validated nor part of the result. */
  when?: Condition;
  /**
   * Works the value out from other fields, by an expression such as `'quantity * price'` or by a function. A form shows
   * it as text, and whatever is posted for it is ignored. A blank result gives the node's `missing`, or else `null`.
   */
  compute?: Computation;
  /** Works the value out as `compute` does, but only until a person enters their own. Emptying the field resumes it. */
  computeDefault?: Computation;
  /** While this holds, a blank is an error. At other times a blank gives the node's `missing`, or else `null`. */
  requiredWhen?: Condition;
  /** While this holds, a person cannot edit the field. If it held for the loaded value too, a post for it is ignored. */
  readonlyWhen?: Condition;
  /** The widget that shows it, in place of its type's default. */
  widget?: WidgetLike;
  /** Called on the bound copy, once all that was deferred in it has its value. */
  afterBind?(node: SchemaNode, bindings: Bindings): void;
  /** The name of the sibling that this node goes before. */
  insertBefore?: string;
  /** The application's own data. */
  meta?: unknown;
  [attribute: string]: unknown;
}
