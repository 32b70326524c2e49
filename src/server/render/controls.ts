import { isEdited } from '../../form/tree/dirty.js';
import type { Observer } from '../../form/tree/field-state.js';
import type { Field } from '../../form/tree/field.js';
import { ancestry } from '../../form/tree/paths.js';
import type { GroupKind } from '../../form/wire/peppercorn.js';
import type { TagAttributes } from '../html/tags.js';
import { keptInputs, marked } from './markers.js';
import { postedUntouched, typeFor } from './native-values.js';
import { DOTS, type ServerView } from './server-view.js';

/** Tells a field of a password box that only its template knows about, as an element does. */
const PASSWORD_BOX: Observer = { requestUpdate() {}, drawsPassword: () => true };

const isInRow = (field: Field): boolean => ancestry(field).some(({ parent }) => parent?.widget.holds === 'rows');

/** Makes the controls that a template draws for one value post it with no script. */
export class FieldControls {
  /** How many of the field's controls a browser posts by itself. */
  count = 0;
  /** What its one control posts while it is left alone, if that is not the text that the view shows. */
  untouchedText: string | undefined;
  #kind: GroupKind | undefined;
  readonly #field: Field;
  /** A person cannot change the value, so the controls only show it. */
  readonly isKept: boolean;

  constructor(private readonly view: ServerView) {
    this.#field = view.field;
    this.isKept = !view.editable || view.field.disabled;
  }

  adapt(tagName: string, attributes: TagAttributes): void {
    const type = tagName === 'input' ? `${attributes.type ?? 'text'}`.toLowerCase() : tagName;
    const isBox = type === 'checkbox' || type === 'radio';
    const part = attributes['data-sf-control'];
    if (type === 'password') this.#field.observe(PASSWORD_BOX);
    if (type === 'password' || (this.view.withholds && part !== undefined)) this.#withhold(attributes, isBox);
    if (part === undefined) return;
    this.count++;
    if (this.isKept) {
      attributes.name = undefined;
      // These know no `readonly`, which only a script can make up for.
      if (isBox || /^(file|range|color)$/.test(type)) attributes.disabled = true;
    } else if (!this.view.postsItself) this.#name(attributes, type, typeof part === 'string' ? part : '');
    if (tagName === 'input' && !isBox && type !== 'hidden' && type !== 'file') this.#fit(attributes, type);
  }

  #withhold(attributes: TagAttributes, isBox: boolean): void {
    const field = this.#field;
    const holdsLoaded = !isEdited(field) && !field.widget.isBlank(field, field.pstruct);
    if (isBox) attributes.checked = false;
    else attributes.value = '';
    if (holdsLoaded && !isBox) attributes.placeholder = DOTS;
    this.untouchedText = '';
  }

  #name(attributes: TagAttributes, type: string, part: string): void {
    const field = this.#field;
    const isList = (field.widget as { isMultiple?(field: Field): boolean }).isMultiple?.(field);
    if (isList || this.view.takesText) this.#kind = 'sequence';
    else if (part) this.#kind = 'mapping';
    // An unticked box posts nothing, and these markers make a blank of that.
    else if (type === 'checkbox' || type === 'radio') this.#kind ??= 'rename';
    if (type !== 'radio' || part) attributes.name = part || field.controlName;
    else attributes.name = field.id;
  }

  #fit(attributes: TagAttributes, type: string): void {
    const value = `${attributes.value ?? ''}`;
    const fitting = typeFor(attributes, type, value);
    if (fitting !== type) attributes.type = fitting;
    const posted = postedUntouched(fitting, value);
    if (posted !== value && !isEdited(this.#field)) this.untouchedText = posted;
  }

  /** The field's HTML with the hidden inputs that it needs. */
  around(html: string): string {
    const field = this.#field;
    if (!this.isKept && (this.count || this.view.postsItself))
      return this.#kind ? marked(field.controlName, this.#kind, html) : html;
    // The server has the value, unless it was entered before the field was locked. In a row it tells which row that is.
    const isNeeded = field.widget.mustBePosted || isEdited(field) || isInRow(field);
    const mayBeWritten = !this.view.withholds && this.untouchedText !== '';
    return keptInputs(field, isNeeded && mayBeWritten) + html;
  }
}
