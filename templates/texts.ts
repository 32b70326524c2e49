import { html } from 'lit';
import type { Field } from '../src/form/tree/field.js';
import type { Choice } from '../src/schema/rules/choice-list.js';
import { markdownOf } from '../src/schema/text/node-texts.js';
import type { BaseView } from './view.js';

// An application's texts as they are drawn. Each is a string, unless it was given as Markdown.

/** The markup of a title that is Markdown. A row's number follows it. */
export function markedTitle(view: BaseView, { node, title }: Field): unknown {
  const given = markdownOf(node, 'title');
  if (!given) return undefined;
  const number = title.slice(view.form.translate(given).length);
  return html`${view.use('markdown', view.form.translate(given.markdown))}${number}`;
}

/** The markup of a description that is Markdown. It has blocks, and so cannot stand in a `<p>`. */
export function markedDescription(view: BaseView, { node }: Field): unknown {
  const given = markdownOf(node, 'description');
  return given && view.use('markdown', view.form.translate(given.markdown), true);
}

export function titleOf(view: BaseView, field: Field): unknown {
  return markedTitle(view, field) ?? field.title;
}

/** The label of a choice that is translated already. */
export function labelOf(view: BaseView, { label, markdown }: Pick<Choice, 'label' | 'markdown'>): unknown {
  return markdown === undefined ? label : view.use('markdown', markdown);
}
