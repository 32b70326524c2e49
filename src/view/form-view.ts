import { html, nothing } from 'lit';
import { button, buttons, form, notice, summary } from '../../templates/form.js';
import {
  bare,
  computed,
  description,
  group,
  item,
  messages,
  viewOnly,
  viewOnlyItem,
  warnings,
} from '../../templates/frames.js';
import { presence } from '../../templates/presence.js';
import type { FormView, Markup, Notice } from '../../templates/view.js';
import type { Field } from '../form/tree/field.js';
import { invalidFields } from '../form/validation/messages.js';
import type { Button } from '../form/widget/button.js';
import { keeperOf } from '../interop/json-schema/keeper.js';
import type { SchemaNode } from '../schema/node/node.js';
import { TemplateView } from './template-view.js';

const RIGHT_TO_LEFT = /^(ar|he|fa|ur|ps|yi|dv|ckb)\b/i;

/** A browser takes any other method for GET, and would put all values into the address. */
export const isNativeMethod = (method: string): boolean => /^(get|post|dialog)$/i.test(method);

function holdsUpload(root: SchemaNode, seen: Set<unknown>): boolean {
  const nodes = [root];
  for (const { widget, children } of nodes) {
    const { type = widget, multipart } = Object(widget) as { type?: unknown; multipart?: boolean };
    if (multipart || type === 'fileUpload') return true;
    if (!seen.has(children)) nodes.push(...children);
    seen.add(children);
  }
  return false;
}

/** Whether a field has, or could come to have, a file to post. */
function takesFiles(field: Field, seen = new Set<unknown>()): boolean {
  const target = field.node.lazy?.();
  if (target && seen.has(target)) return false;
  seen.add(target);
  // The recursive parts of a JSON Schema may be too many, and too deep, to make a field for each.
  if (target && keeperOf(target) && !field.madeChildren) return holdsUpload(target, seen);
  return field.widget.multipart || field.children.some((child) => takesFiles(child, seen));
}

/** What a page knows of the `<form>` that the form itself does not. */
export interface FormSurroundings {
  /** It handles the events of the `<form>`. */
  listener?: EventListenerObject;
  /** An element around the form says in which direction its text runs. */
  hasDirection?: boolean;
  /** Its body, if that is drawn already, and what stands before and after it. */
  body?: unknown;
  first?: unknown;
  last?: unknown;
}

/** What the templates of the form as a whole are given. With no element, no submit is under way. */
export class SchemaFormView extends TemplateView implements Omit<FormView, 'child' | 'focusField' | 'lengthenSummary'> {
  static override templates = {
    form,
    notice,
    summary,
    buttons,
    button,
    item,
    group,
    bare,
    description,
    messages,
    warnings,
    presence,
    computed,
    readonly: viewOnly,
    'readonly/item': viewOnlyItem,
  };

  readonly notices: readonly Notice[] = [];
  readonly busy: boolean = false;
  readonly submitHeld: boolean = false;
  /** With no element, nothing could show the rest later. */
  readonly summaryLength: number = Infinity;
  #multipart: boolean | undefined;

  get fields(): unknown {
    return this.self.child(this.form);
  }

  get shownButtons(): readonly Button[] {
    const { buttons: all, options } = this.form;
    return options.readonly ? all.filter(({ type }) => type === 'link' || type === 'button') : all;
  }

  get invalidFields(): readonly Field[] {
    return invalidFields(this.form);
  }

  /** Forgets what it has worked out from the form's widgets. */
  refresh(): void {
    this.#multipart = undefined;
  }

  /** The `<form>`. Its fields are inside a div, because adding them straight to a form is several times slower. */
  render({ listener, hasDirection, body, first, last }: FormSurroundings = {}): Markup {
    const { action, method = 'post' } = this.form.options;
    this.#multipart ??= takesFiles(this.form);
    return html`
      <form
        class="sf-form"
        novalidate
        accept-charset="utf-8"
        action=${action ?? nothing}
        method=${isNativeMethod(method) ? method : 'post'}
        enctype=${this.#multipart ? 'multipart/form-data' : nothing}
        dir=${RIGHT_TO_LEFT.test(this.form.locale) && !hasDirection ? 'rtl' : nothing}
        aria-busy=${this.self.busy ? 'true' : nothing}
        @submit=${listener}
        @reset=${listener}
        @formdata=${listener}
        @click=${listener}
        @keydown=${listener}
        @compositionstart=${listener}
        @compositionend=${listener}
        @focusout=${listener}
      >
        ${first}
        <div class="sf-body">${body ?? this.self.use('form')}</div>
        ${last}
      </form>
    `;
  }
}
