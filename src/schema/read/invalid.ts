import { formatMessage, Message, type MessageLike, type Translate } from '../../i18n/message.js';
import { put } from '../values/data.js';
import type { SchemaNode } from '../node/node.js';
import { findNode } from '../node/search.js';
import { masked, takesSecret } from '../node/secret.js';

export type InvalidMessage = MessageLike | readonly MessageLike[] | undefined;

/** The options of `Invalid.asdict`. */
export interface AsdictOptions {
  /** Translates the messages. The module of each language exports such a function. */
  translate?: Translate;
  /** Joins the messages of one path; `'; '` by default. With `null`, each path gets an array. */
  separator?: string | null;
}

let stackless = false;

// Capturing a stack costs about fifty times as much as the rest of a failure, so `failure` goes around `Error`.
function MaybeError(): unknown {
  return stackless ? undefined : Reflect.construct(Error, [], new.target);
}
MaybeError.prototype = Error.prototype;

/** A validation error. Errors form a tree in the shape of the data, with a message wherever something is wrong. */
export class Invalid extends (MaybeError as unknown as new () => Error) {
  // Private, so that an uncaught error prints its messages and not the whole schema.
  readonly #node: SchemaNode;
  readonly #value: unknown;
  readonly #children: Invalid[] = [];
  #parent: Invalid | undefined;
  #pos: number | undefined;
  #msg: InvalidMessage;

  constructor(node: SchemaNode, msg?: InvalidMessage, value?: unknown) {
    super();
    this.#node = node;
    // What was given for a container may hold a password too.
    const mayTell = (node.widget || node.children.length) && msg instanceof Message && 'val' in msg.values;
    this.#msg = mayTell && findNode(node, ({ widget }) => takesSecret(widget)) ? masked(msg) : msg;
    this.#value = value;
  }

  /** The node whose value is wrong. */
  get node(): SchemaNode {
    return this.#node;
  }

  /** A text, a `Message` or a list of them. It is `undefined` where the error only holds its children. */
  get msg(): InvalidMessage {
    return this.#msg;
  }

  set msg(msg: InvalidMessage) {
    this.#msg = msg;
  }

  /** Whatever the error's maker attached to it. */
  get value(): unknown {
    return this.#value;
  }

  /** The errors of the node's members or rows. */
  get children(): readonly Invalid[] {
    return this.#children;
  }

  /** The error of the node around it. */
  get parent(): Invalid | undefined {
    return this.#parent;
  }

  /** The place among the parent's children, or the row's number in a sequence. */
  get pos(): number | undefined {
    return this.#pos;
  }

  /** This error's step in a path: a position in a tuple or sequence, else the node's name. */
  get key(): string | number {
    return (this.#parent?.node.typ.positional ? this.#pos : undefined) ?? this.#node.name;
  }

  override get name(): string {
    return 'Invalid';
  }

  override get message(): string {
    // An engine may ask while `Error` is still constructing.
    if (!(#node in this)) return '';
    const lines = Object.entries(this.asdict()).map(([path, text]) => (path ? `${path}: ${text}` : text));
    return (lines.length > 50 ? [...lines.slice(0, 50), '…'] : lines).join('\n  ');
  }

  /** Adds the error of a member, or of the row at `pos`. */
  add(child: Invalid, pos?: number): this {
    child.#parent = this;
    child.#pos = pos ?? child.#pos;
    this.#children.push(child);
    return this;
  }

  /** Puts a message on the child of that name, or on the row of that number. */
  set(name: string | number, msg: InvalidMessage): this {
    const member = this.#node.typ.member(this.#node, `${name}`);
    if (!member) throw new Error(`"${this.#node.name}" has no child "${name}".`);
    return this.add(failure(member.node, msg), member.pos);
  }

  /** Gives its own messages as a list. */
  messages(): MessageLike[] {
    const msg = this.#msg ?? [];
    return Array.isArray(msg) ? [...msg] : [msg as MessageLike];
  }

  /** Each way from this error down to one that has no children. */
  *paths(above: readonly Invalid[] = []): Generator<Invalid[]> {
    if (!this.#children.length) yield [...above, this];
    for (const child of this.#children) yield* child.paths([...above, this]);
  }

  /** Dotted path to message. A path's text starts with the messages of the errors above it. */
  asdict(options?: AsdictOptions & { separator?: string }): Record<string, string>;
  asdict(options: AsdictOptions & { separator: null }): Record<string, string[]>;
  asdict({ translate, separator = '; ' }: AsdictOptions = {}): Record<string, string | string[]> {
    const dict: Record<string, string | string[]> = {};
    gather(dict as Record<string, string[]>, this, '', [], translate);
    if (separator === null) return dict;
    for (const path of Object.keys(dict)) {
      const texts = dict[path] as string[];
      dict[path] = texts.length === 1 ? texts[0]! : texts.join(separator);
    }
    return dict;
  }

  /** Makes `JSON.stringify` write what `asdict` gives. */
  toJSON(): Record<string, string> {
    return this.asdict();
  }
}

/** Notes the texts of each error under this one that has no children, by its path. */
function gather(
  found: Record<string, string[]>,
  error: Invalid,
  start: string,
  above: string[],
  translate: Translate | undefined,
): void {
  const { key, msg, children } = error;
  const path = start && key !== '' ? `${start}.${key}` : start + key;
  let texts = above;
  if (msg !== undefined || !children.length) {
    const own = error.messages().map((one) => formatMessage(one, translate));
    texts = above.length ? [...above, ...own] : own;
  }
  for (const child of children) gather(found, child, path, texts, translate);
  if (!children.length)
    put(found, path, Object.hasOwn(found, path) ? [...new Set([...found[path]!, ...texts])] : texts);
}

/** An `Invalid` with no stack, to be returned and not thrown. */
export function failure(node: SchemaNode, msg?: InvalidMessage, value?: unknown): Invalid {
  stackless = true;
  const error = new Invalid(node, msg, value);
  stackless = false;
  return error;
}

/** Throws a result that is an `Invalid`, as a true `Error`. Returns any other. */
export function orThrow<T>(result: T | Invalid): T {
  if (!(result instanceof Invalid)) return result;
  if (result.constructor !== Invalid) throw result;
  const error = new Invalid(result.node, result.msg, result.value);
  for (const child of result.children) error.add(child);
  throw error;
}

/** Calls code that throws `Invalid`, and returns what it threw. */
export function attempt<T>(action: () => T): T | Invalid {
  try {
    return action();
  } catch (thrown) {
    if (thrown instanceof Invalid) return thrown;
    throw thrown;
  }
}
