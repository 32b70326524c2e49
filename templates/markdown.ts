import { html } from 'lit';
import { type Block, parseBlocks, parseSpans, type Span } from '../src/schema/text/parse.js';
import type { BaseView, Markup } from './view.js';

// A page loads this file when it first draws Markdown.

/** To follow a link in the form's own tab would lose what was entered. */
function link(view: BaseView, href: string, content: unknown): Markup {
  if (/^(#|mailto:|tel:)/i.test(href)) return html`<a class="sf-link" href=${href}>${content}</a>`;
  const hint = view.t('Opens in a new tab');
  return html`<a class="sf-link" href=${href} target="_blank" rel="noopener noreferrer" title=${hint}>${content}</a>`;
}

function span(view: BaseView, one: Span): unknown {
  if (typeof one === 'string') return one;
  if (one.kind === 'code') return html`<code translate="no">${one.text}</code>`;
  const content = one.spans.map((inner) => span(view, inner));
  if (one.kind === 'link') return link(view, one.href, content);
  return one.kind === 'strong' ? html`<strong>${content}</strong>` : html`<em>${content}</em>`;
}

/** A heading is only bold, since a form cannot know which level would suit its page. */
function block(view: BaseView, one: Block): Markup {
  if (one.kind === 'code') return html`<pre dir="ltr" translate="no"><code>${one.text}</code></pre>`;
  if (one.kind === 'list') {
    const items = one.items.map((blocks) => html`<li>${blocks.map((inner) => block(view, inner))}</li>`);
    return one.start === undefined ? html`<ul>${items}</ul>` : html`<ol start=${one.start}>${items}</ol>`;
  }
  const content = one.spans.map((inner) => span(view, inner));
  return one.kind === 'heading' ? html`<p><strong>${content}</strong></p>` : html`<p>${content}</p>`;
}

/** A Markdown text that is translated already. In a label there is no room for blocks, such as lists. */
export function markdown(view: BaseView, source: string, hasBlocks = false): unknown {
  if (!hasBlocks) return html`<span>${parseSpans(source).map((one) => span(view, one))}</span>`;
  return html`<div class="sf-markdown">${parseBlocks(source).map((one) => block(view, one))}</div>`;
}
