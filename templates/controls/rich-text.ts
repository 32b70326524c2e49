import { html, nothing } from 'lit';
import type { RichTextWidget } from '../../widgets/rich-text/widget.js';
import { control } from '../control.js';
import type { Markup, View } from '../view.js';

export interface ShownTool {
  name: string;
  title: string;
  /** An SVG path on a grid of 24. */
  icon: string;
  /** `undefined` for a button that is neither on nor off. */
  pressed: boolean | undefined;
  /** It is the toolbar's one stop for Tab. */
  current: boolean;
  run(): void;
}

export interface LinkPanel {
  href: string;
  /** Why the address was refused, or `''`. */
  error: string;
  /** Takes the address from the element with `data-sf-link`. */
  apply(): void;
  remove(): void;
}

export interface RichTextView extends View<RichTextWidget> {
  readonly tools: readonly ShownTool[];
  /** There while a link is being edited. */
  readonly linkPanel: LinkPanel | undefined;
  /** The value as sanitized nodes. */
  readonly sanitized: unknown;
}

/** The editor takes over the control and all in it. */
export function richText(view: RichTextView): Markup {
  return html`
    <div class="sf-rich">
      ${view.tools.length ? view.use('richTextToolbar') : nothing}
      ${view.linkPanel ? view.use('richTextLink', view.linkPanel) : nothing}
      <div class="sf-rich-text" ${control(view)}></div>
    </div>
  `;
}

function toolButton({ field, linkPanel }: RichTextView, tool: ShownTool): Markup {
  return html`
    <button
      type="button"
      class="sf-icon"
      data-sf-tool=${tool.name}
      aria-label=${tool.title}
      title=${tool.title}
      aria-pressed=${tool.pressed ?? nothing}
      aria-expanded=${tool.name === 'link' ? !!linkPanel : nothing}
      tabindex=${tool.current ? 0 : -1}
      ?disabled=${field.locked || field.disabled}
      @click=${tool.run}
    >
      <svg
        viewBox="0 0 24 24"
        width="20"
        height="20"
        fill="none"
        stroke="currentColor"
        stroke-width="2"
        stroke-linecap="round"
        stroke-linejoin="round"
        aria-hidden="true"
      >
        <path d=${tool.icon} />
      </svg>
    </button>
  `;
}

export function richTextToolbar(view: RichTextView): Markup {
  const { id, title } = view.field;
  const label = view.t('Formatting of ${title}', { title });
  return html`
    <div class="sf-toolbar" role="toolbar" aria-label=${label} aria-controls=${id}>
      ${view.tools.map((tool) => toolButton(view, tool))}
    </div>
  `;
}

export function richTextLink(view: RichTextView, { href, error, apply, remove }: LinkPanel): Markup {
  const id = `${view.field.id}-link`;
  const button = (title: string, run: () => void): Markup =>
    html` <button type="button" class="sf-button" @click=${run}>${title}</button>`;
  return html`
    <div class="sf-rich-link" data-sf-link-panel>
      <label for=${id}>${view.t('Link address')}</label>${' '}
      <input
        class="sf-input"
        id=${id}
        data-sf-link
        inputmode="url"
        dir="ltr"
        autocomplete="off"
        .value=${href}
        aria-invalid=${error ? 'true' : nothing}
        aria-describedby=${error ? `${id}-error` : nothing}
      />
      ${button(view.t('Apply'), apply)}
      ${href ? button(view.t('Remove link'), remove) : nothing}
      ${error ? html`<p class="sf-error" id="${id}-error" role="alert">${error}</p>` : nothing}
    </div>
  `;
}

export function viewOnlyRichText(view: RichTextView): unknown {
  return view.text
    ? html`<div class="sf-rich-text" translate="no" id=${view.field.id}>${view.sanitized}</div>`
    : view.use('readonly');
}
