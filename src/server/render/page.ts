import { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import { NOTES } from '../../form/wire/notes.js';
import { isFixed } from '../../form/wire/receiving.js';
import { LOCALE } from '../../form/wire/typed-post.js';
import { cached } from '../../i18n/locale.js';
import { escapeHtml, Verbatim } from '../html/escape.js';
import type { TagAttributes } from '../html/tags.js';
import { HtmlWriter, type WriterHost } from '../html/writer.js';
import { noteOnGroup, noteOnValue, type PageNote } from '../typed/page-notes.js';
import { PostingButtons } from './buttons.js';
import { FieldControls } from './controls.js';
import { fallbackFor, hasOwnElement } from './fallback.js';
import { ServerFormView } from './form-view.js';
import { HalfDates } from './half-dates.js';
import { withServerIds } from './ids.js';
import { hiddenInput, keptInputs, Markers } from './markers.js';
import { type FoundTemplates, type ServerView, serverViewOf } from './server-view.js';

function startOfForm({ options: { formid = 'deform' }, locale }: Form): string {
  return hiddenInput('_charset_', 'UTF-8') + hiddenInput('__formid__', formid) + hiddenInput(LOCALE, locale);
}

/** By its tag and its classes, how a field starts. The tag itself would come to life as soon as a script defines it. */
const fieldTags = /* @__PURE__ */ cached((tag) =>
  cached((classes) =>
    ['<div class="', escapeHtml(classes), '" data-sf-tag="', escapeHtml(tag), '" data-sf-field="'].join(''),
  ),
);

/** The field whose markup is being written. */
interface Drawing {
  readonly field: Field;
  readonly controls?: FieldControls;
  /** It is in a list that a person cannot change, and of which nothing is posted. */
  readonly isMuted?: boolean;
  row?: number;
}

/** One drawing of a form. If a view had to load something first, it is in `loading`, and the form is to be drawn again. */
export class Page implements WriterHost {
  readonly loading: Promise<unknown>[] = [];
  readonly #writer = new HtmlWriter(this);
  readonly #markers = new Markers();
  readonly #notes: [path: unknown, note: PageNote][] = [];
  readonly #templates: FoundTemplates = new Map();
  readonly #posting: PostingButtons;
  readonly #halfDates: HalfDates;
  #drawing: Drawing;

  /** `loaded` keeps the views that have loaded something from one drawing to the next. */
  constructor(
    private readonly form: Form,
    private readonly loaded: Map<Field, ServerView>,
  ) {
    this.#posting = new PostingButtons(form);
    this.#halfDates = new HalfDates(form);
    this.#drawing = { field: form };
  }

  /** The `<form>`. */
  write(): string {
    const { form } = this;
    return withServerIds(form, () => {
      const view = new ServerFormView(form, this.#posting);
      const first = new Verbatim(this.#writer.write(this.#posting.leadingMarkup()) + startOfForm(form));
      // The body comes first, since the tag around it and the last hidden inputs depend on what is in it.
      const body = new Verbatim(this.#writer.write(view.use('form')));
      return this.#writer.write(view.render({ first, body, last: new Verbatim(this.#end()) }));
    });
  }

  embed(value: object): string | undefined {
    return value instanceof Field ? this.#field(value) : undefined;
  }

  adapt(tagName: string, attributes: TagAttributes): void {
    const drawing = this.#drawing;
    if (attributes['data-sf-row'] !== undefined) drawing.row = Number(attributes['data-sf-row']);
    if (tagName === 'input' || tagName === 'select' || tagName === 'textarea') this.#adaptControl(tagName, attributes);
    else if (tagName === 'button') this.#halfDates.adaptButton(attributes);
    else if (tagName === 'form') this.#halfDates.adaptForm(attributes);
    this.#posting.adapt(tagName, attributes, drawing.field, drawing.row);
  }

  #adaptControl(tagName: string, attributes: TagAttributes): void {
    const drawing = this.#drawing;
    if (drawing.controls) drawing.controls.adapt(tagName, attributes);
    else if (`${attributes.type}`.toLowerCase() === 'password') attributes.value = undefined;
    if (drawing.isMuted && attributes['data-sf-control'] !== undefined) attributes.name = undefined;
    this.#halfDates.adaptControl(attributes);
  }

  #end(): string {
    const html = this.#markers.end();
    for (const group of this.#markers.groups) this.#note(group, noteOnGroup(group));
    return this.#notes.length ? html + hiddenInput(NOTES, JSON.stringify(this.#notes)) : html;
  }

  #note(field: Field, note: PageNote | undefined): void {
    if (note !== undefined) this.#notes.push([field.path, note]);
  }

  #field(field: Field): string {
    const loaded = this.loaded.get(field);
    const view = loaded ?? serverViewOf(field, this.#templates);
    const { class: classes, hidden } = view.tagAttributes;
    const start = `${fieldTags(field.widget.tag)(classes)}${field.id}`;
    if (hidden) return `${start}" hidden></div>`;
    const loading = loaded ? undefined : view.load();
    if (loading) {
      this.loaded.set(field, view);
      this.loading.push(loading.catch(() => (view.loadFailed = true)));
    }
    view.prepare();
    const outer = this.#drawing;
    const before = outer.isMuted ? '' : this.#markers.before(field);
    const content = field.widget.holds === 'value' ? this.#value(view, outer) : this.#group(view, outer);
    this.#drawing = outer;
    return `${start}">${before}${content}</div>`;
  }

  #group(view: ServerView, { isMuted }: Drawing): string {
    const { field } = view;
    const isFixedList = field.widget.holds === 'rows' && isFixed(field);
    this.#drawing = { field, isMuted: isMuted || isFixedList };
    if (isMuted) return this.#content(view);
    if (isFixedList) return keptInputs(field) + this.#content(view);
    // That it is closed has to be said, since what is not posted stays as it was loaded.
    if (field.absent && field.parent) return hiddenInput(field.controlName, '') + this.#content(view);
    return this.#markers.start(field) + this.#content(view) + this.#markers.end(field);
  }

  #value(view: ServerView, { isMuted }: Drawing): string {
    const { field } = view;
    const controls = new FieldControls(view);
    this.#drawing = { field, controls, isMuted };
    // The element of such a widget draws something other than the text box that it inherits.
    if (field.widget.template === 'textInput' && !field.widget.options.template && hasOwnElement(field.widget))
      view.fallback = fallbackFor(field);
    let html = this.#content(view);
    if (!controls.count && !field.viewOnly && !view.fallback && !view.postsItself) {
      view.fallback = fallbackFor(field);
      html = this.#content(view);
    }
    if (isMuted) return html;
    this.#note(field, noteOnValue(field, controls.untouchedText));
    return controls.around(html);
  }

  #content(view: ServerView): string {
    let markup: unknown;
    try {
      markup = view.render();
    } catch (error) {
      // Its template may come with its element, or ask for members that only that has.
      if (!hasOwnElement(view.widget) || view.fallback) throw error;
      view.fallback = fallbackFor(view.field);
      markup = view.render();
    }
    return this.#writer.write(markup);
  }
}
