import { type ContentTypeLike, isContent, isContentType } from '../../content/protocol.js';
import { translatorFor } from '../../i18n/catalogues.js';
import { formatMessage, type MessageLike, type Translate } from '../../i18n/message.js';
import { keeperOf } from '../../interop/json-schema/keeper.js';
import { isNode } from '../../schema/node/is-node.js';
import { calculates } from '../../schema/rules/check-calculations.js';
import { UnboundDeferredError } from '../../schema/binding/bind.js';
import { isDeferred } from '../../schema/binding/deferred.js';
import type { Appstruct, ChildrenOf, Typed } from '../../schema/node/infer.js';
import { Invalid } from '../../schema/read/invalid.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { isMarkdown, type TextLike } from '../../schema/text/markdown.js';
import { plainTextOf } from '../../schema/text/marks.js';
import { findNode } from '../../schema/node/search.js';
import { type Calculations, calculationsFor } from '../calculate/hooks.js';
import { Button, type ButtonLike } from '../widget/button.js';
import { check, currentValue } from '../validation/checking.js';
import type { Choices } from '../../schema/rules/choice-list.js';
import { type ChangeCounts, Mark } from './change/causes.js';
import { Field } from './field.js';
import { parts, posts } from './parts.js';
import { isSame } from '../../schema/values/same.js';
import { type Errors, errorsOf } from '../validation/messages.js';
import { wordingOf } from '../validation/wording.js';
import { report } from '../validation/reported.js';
import { NOTES, writeNotes } from '../wire/notes.js';
import type { Control, Controls } from '../wire/peppercorn.js';
import type { Templates } from '../widget/widget.js';
import { writeControls } from '../wire/write-controls.js';

/** The settings of a form. Most are attributes of `<schema-form>` too. */
export interface FormSettings {
  /** The buttons, each as a name or with options. By default there is one submit button. */
  buttons?: readonly ButtonLike[];
  /** Where a valid form posts. Without it, the page never navigates. */
  action?: string;
  /** The HTTP method of the post, which is `'post'` by default. */
  method?: string;
  /** Posts to `action` by `fetch`. */
  ajax?: boolean;
  /** For `ajax`: as in `fetch`. */
  credentials?: 'omit' | 'same-origin' | 'include';
  /** For `ajax`: the milliseconds after which a request with no reply is given up. By default it never is. */
  timeout?: number;
  /**
   * For `ajax`: the application's own reading of a reply. It may give `true` for a success, `false` for a failure,
   * `{ errors }` or an `Invalid` for a refusal, or `undefined` for the built-in reading; or a promise of one.
   */
  readReply?: (response: Response) => unknown;
  /** With `'deform'`, the form posts and reads replies just as Deform's own page does. */
  wire?: 'deform';
  /** Posted as `__formid__`; `'deform'` by default. */
  formid?: string;
  /** Shows every field as text. */
  readonly?: boolean;
  /** Disables every control. */
  disabled?: boolean;
  /** Saving adds nothing to the loaded value: no default, `false` or group. A change of it loads the value again. */
  exact?: boolean;
  /** Moves the focus to the first field once the form shows. A node with `autofocus: true` takes it instead. */
  autofocus?: boolean;
  /**
   * Says when a field is checked: at each change (`'input'`), when it is left after editing (`'blur'`), or only on
   * `'submit'`. The default `'auto'` checks when it is left, and again as it is corrected.
   */
  validateOn?: 'auto' | 'submit' | 'blur' | 'input';
  /** Milliseconds without typing before an async check is asked; 300 by default. */
  debounce?: number;
  /** The language of messages. In a page, the nearest `lang` attribute sets it. */
  locale?: string;
  /**
   * With `'plain'`, the built-in messages say what to do, such as "Enter a whole number", in place of Colander's words.
   * A page loads them by itself. On a server they come with `limone-forms/form` and `limone-forms/server`.
   */
  wording?: 'plain';
  /** Translates titles, descriptions, labels and messages. Where it gives `undefined`, the built-in text is used. */
  translate?: (text: string, locale: string) => string | undefined;
  /** Replaces templates by name, for this form. */
  templates?: Templates;
}

/** What `new Form()` takes: the settings, and the data to start from. */
export interface FormOptions extends FormSettings {
  /** The typed data or content object to edit. */
  appstruct?: unknown;
}

export interface ValidateOptions {
  /** The name of the group in the post that holds this form. */
  subcontrol?: string;
}

/** A field was edited, its messages changed, it is about to be reset or loaded, or the form has to be drawn again. */
export type FormEventKind = 'change' | 'messages' | 'reset' | 'load' | 'redraw';

/** What a form can be made from: a schema or a content type. */
export type FormSource = Typed | ContentTypeLike<Typed>;

type NodeOf<S> = S extends ContentTypeLike<infer N> ? N : S;

/** The root of a tree of fields. It holds one person's input, so a server makes one for each request. */
export class Form<S extends FormSource = FormSource> extends Field<ChildrenOf<NodeOf<S>>> {
  /** The content type that the form was made from, if it was. */
  readonly contentType: ContentTypeLike | undefined;
  /** The form's settings. Change them with `configure`. */
  options: Readonly<FormSettings> = {};
  /** The form's buttons, made from the setting `buttons`. */
  buttons: readonly Button[] = [];
  /** @internal */
  readonly changeCounts: ChangeCounts = {};
  /** @internal Neither a field nor a setting has changed since it was made. */
  isAsMade = false;
  /** @internal How often `redraw` was called. */
  redraws = 0;
  /** @internal The choices of nodes, worked out once for all of their rows. */
  readonly choicesCache = new Map<SchemaNode, Choices>();
  /** @internal Only a form whose schema calculates has it. */
  readonly calculations: Calculations | undefined;
  #builtIn!: Translate;
  /** The locale for which a wording has put the messages that are on show. */
  #wordedFor: string | undefined;
  /** What `load` was last given, and the cstruct of that. */
  #loaded: { appstruct: unknown; cstruct: unknown } | undefined;
  readonly #listeners = new Set<(kind: FormEventKind, field: Field) => void>();

  constructor(schema: S, { appstruct, ...settings }: FormOptions = {}) {
    const node: unknown = isContentType(schema) ? schema.schema : schema;
    if (!isNode(node))
      throw new TypeError('A Form needs a schema node or a content type. For a document, call schemaFromJSON().');
    const mayHaveRules = parts.checkSchema?.(node) ?? true;
    super(node);
    this.calculations = mayHaveRules && findNode(node, calculates) ? calculationsFor(this) : undefined;
    this.contentType = isContentType(schema) ? schema : undefined;
    this.configure({ buttons: ['submit'], ...settings });
    this.load(appstruct);
    verifyTree(this);
    this.isAsMade = true;
  }

  /** The language of its messages, numbers and dates. */
  get locale(): string {
    return this.options.locale || 'en';
  }

  /** The current appstruct, or `undefined` while the form is invalid. */
  override get value(): Appstruct<NodeOf<S>> | undefined {
    return currentValue(this) as Appstruct<NodeOf<S>> | undefined;
  }

  /** Dotted path to the message that each field shows. */
  get errors(): Record<string, string> {
    return errorsOf(this);
  }

  /** Changes settings, also while the form is showing. */
  configure(settings: FormSettings): void {
    const options = { ...this.options, ...settings };
    verifySettings(options);
    if (isSame(options, this.options)) return;
    this.isAsMade = false;
    this.buttons = (options.buttons ?? ['submit']).map((button) => new Button(button));
    const reloads = this.#loaded && !options.exact !== !this.options.exact;
    this.options = options;
    if (!reloads) this.redraw();
    else if (this.#loaded!.cstruct === this.initial) this.load(this.#loaded!.appstruct);
    else this.cstruct = this.initial;
  }

  override load(appstruct?: unknown): void {
    super.load(isContent(appstruct) ? appstruct.appstruct() : appstruct);
    this.#loaded = { appstruct, cstruct: this.initial };
  }

  /** Shows a server's messages until their fields are edited. It replaces those that were set before. */
  setErrors(errors: Errors | Invalid): void {
    report(this, errors instanceof Invalid ? errors.asdict({ translate: this.#translator }) : errors);
  }

  /** What the form posts. */
  controls(): Control[] {
    const controls: Control[] = [
      ['_charset_', 'UTF-8'],
      ['__formid__', this.options.formid ?? 'deform'],
    ];
    writeControls(this, controls);
    const notes = writeNotes(this);
    if (notes.length) controls.push([NOTES, JSON.stringify(notes)]);
    return controls;
  }

  /** Gives the appstruct of a post, or throws `ValidationFailure`. */
  validate(controls: Controls, options?: ValidateOptions): Appstruct<NodeOf<S>> {
    return posts().validatePost(this, controls, options) as Appstruct<NodeOf<S>>;
  }

  /** `validate` for a post that is parsed already. */
  validatePstruct(pstruct: unknown): Appstruct<NodeOf<S>> {
    return posts().validateParsed(this, pstruct) as Appstruct<NodeOf<S>>;
  }

  /** `validate` for a schema with async validators. If one of them fails to answer, this rejects with its error. */
  validateAsync(
    controls: Controls,
    options?: ValidateOptions & { signal?: AbortSignal },
  ): Promise<Appstruct<NodeOf<S>>> {
    return posts().validatePostAsync(this, controls, options) as Promise<Appstruct<NodeOf<S>>>;
  }

  /** An application's text, such as a title, through the `translate` hook. Of Markdown, it gives the plain text. */
  translate(text: TextLike, node?: SchemaNode): string {
    if (isMarkdown(text)) return plainTextOf(this.translate(text.markdown));
    if (node?.builtInTexts?.includes(text)) return this.format(text);
    return text && (this.options.translate?.(text, this.locale) ?? text);
  }

  /** A message in the form's language. */
  format(msg: MessageLike): string {
    return formatMessage(msg, this.#translator);
  }

  readonly #translator: Translate = (text) => this.options.translate?.(text, this.locale) ?? this.#builtIn(text);

  /** Calls a listener for each event, until the returned function is called. */
  subscribe(listener: (kind: FormEventKind, field: Field) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** @internal */
  mark(): Mark {
    return new Mark(this.changeCounts);
  }

  /** @internal */
  emit(kind: FormEventKind, field: Field): void {
    for (const listener of this.#listeners) listener(kind, field);
  }

  /** Has every field drawn again, as is needed after a change of catalogues or of the application's templates. */
  redraw(): void {
    this.redraws++;
    if (this.choicesCache.size) this.choicesCache.clear();
    this.#builtIn = translatorFor(this.locale);
    this.walk((field) => {
      field.shownCache = field.blankCache = field.errorTextCache = undefined;
      field.notify();
    });
    const wasWordedFor = this.#wordedFor;
    this.#wordedFor = wordingOf(this) && this.locale;
    if (this.errorCount && this.#wordedFor !== wasWordedFor) check(this, () => false);
    this.emit('redraw', this);
  }
}

const CHOICES = {
  validateOn: ['auto', 'submit', 'blur', 'input'],
  credentials: ['omit', 'same-origin', 'include'],
  wire: ['deform'],
  wording: ['plain'],
};

const CHOICE_LISTS = /* @__PURE__ */ Object.entries(CHOICES);

function verifySettings(settings: FormSettings): void {
  for (const [name, choices] of CHOICE_LISTS) {
    const given = settings[name as keyof typeof CHOICES];
    if (given === undefined || choices.includes(given)) continue;
    const quoted = choices.map((choice) => `"${choice}"`).join(', ');
    throw new TypeError(`${name} is "${given}". It must be ${quoted.replace(/, (?=[^,]*$)/, ' or ')}.`);
  }
  const { timeout } = settings;
  if (timeout !== undefined && !(timeout >= 0 && timeout < 2 ** 31))
    throw new TypeError(`timeout is ${timeout}. It must be a number of milliseconds.`);
}

/** Resolves every widget now, so that a mistake shows when the form is made and not when a row is added. */
function verifyTree(form: Field): void {
  const targets = new Set<SchemaNode>();
  // Each target of a lazy node is entered where it is nearest to the root, or a recursive schema could pass the depth limit.
  const waiting = [form];
  const visit = (field: Field): void => {
    const { node } = field;
    const place = (): string => `"${field.path.join('.')}"`;
    if (node.deferredNode || isDeferred(node.title) || isDeferred(node.description))
      throw new UnboundDeferredError(place());
    if (node.name === '__start__' || node.name === '__end__')
      throw new TypeError(`${place()} has the name of a marker.`);
    if (!field.regularWidget || (node.lazy && targets.has(node.lazy()))) return;
    if (node.lazy) targets.add(node.lazy());
    for (const child of field.children) {
      if (!child.node.lazy) visit(child);
      // What a JSON Schema makes is sound, and its recursive parts may be very many.
      else if (!keeperOf(child.node)) waiting.push(child);
    }
  };
  for (const field of waiting) visit(field);
}
