import type { PropertyValues } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { delegate, VIEW } from '../../src/element/field/delegate.js';
import { WidgetElement } from '../../src/element/field/widget-element.js';
import { amend } from '../../src/form/tree/change/amend.js';
import { safeUrl } from '../../src/form/widget/attributes.js';
import type { LinkPanel, ShownTool } from '../../templates/controls/rich-text.js';
import theme from '../../templates/theme/rich-text.css?inline';
import { COMMANDS } from './browser/commands.js';
import { Editor } from './browser/editor.js';
import { harmless, sanitized } from './browser/sanitize.js';
import RichTextWidgetView from './view.js';
import type { RichTextTool, RichTextWidget } from './widget.js';

/** People leave out the scheme, and a bare `example.com` would lead to a file beside the page. */
function toAddress(typed: string): string | undefined {
  if (/^[^\s@/:]+@[^\s@/]+$/.test(typed)) return `mailto:${typed}`;
  return safeUrl(/^[^\s./:#?]+(\.[^\s./:#?]+)+(:\d+)?([/?#]|$)/.test(typed) ? `https://${typed}` : typed);
}

export default class RichTextElement extends WidgetElement<RichTextWidget> {
  static override theme = theme;

  static {
    delegate(this, RichTextWidgetView);
  }

  declare readonly [VIEW]: RichTextWidgetView;
  linkPanel: LinkPanel | undefined;
  #editor: Editor | undefined;
  /** The pstruct that is known to be harmless, and the one that the control shows. */
  #checked: string | undefined;
  #shown: string | undefined;
  #box: HTMLElement | undefined;
  /** The value that the editor was given, and how the editor writes it. */
  #loaded = { text: '', output: '' };
  #tabStop = 0;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#onKey(event));
    // The selection must stay in the text while a button is pressed.
    this.addEventListener('mousedown', (event) => {
      if ((event.target as Element).closest('[data-sf-tool]')) event.preventDefault();
    });
    // A label leads only to the browser's own controls.
    this.addEventListener('click', ({ target }) => {
      if ((target as Element).closest('label')?.htmlFor === this.field.id) this.#box?.focus();
    });
  }

  get sanitized(): unknown {
    return guard([this.text], () => sanitized(this.text));
  }

  get tools(): ShownTool[] {
    const editor = this.#editor;
    return this[VIEW].listTools({
      tabStop: this.#tabStop,
      isOn: (name) => !!editor && !!COMMANDS[name].isOn?.(editor),
      run: (name) => this.#run(name),
    });
  }

  protected override read(): void {
    const output = this.#editor?.output;
    if (output === undefined || this.#shown !== this.text) return;
    // The editor rewrites markup in its own manner, which is no change by the person.
    const text = output === this.#loaded.output ? this.#loaded.text : output;
    if (text === this.text) return;
    this.#checked = this.#shown = text;
    this.enter(text);
  }

  override sync(): void {
    this.read();
  }

  #run(name: RichTextTool): void {
    const editor = this.#editor;
    const { run, isOn } = COMMANDS[name];
    if (!editor) return;
    if (!run) return this.linkPanel ? this.#closeLink() : void this.#openLink(editor);
    editor.focus();
    run(editor, !!isOn?.(editor));
    this.read();
    this.requestUpdate();
  }

  async #openLink(editor: Editor): Promise<void> {
    const link = editor.around('a');
    const input = (): HTMLInputElement | null => this.querySelector('[data-sf-link]');
    const change = (href?: string): void => {
      this.#closeLink();
      if (link?.isConnected && editor.getSelection().collapsed) {
        const range = document.createRange();
        range.selectNodeContents(link);
        editor.setSelection(range);
      }
      if (href) editor.makeLink(href);
      else editor.removeLink();
      this.read();
    };
    const panel: LinkPanel = {
      href: link?.getAttribute('href') ?? '',
      error: '',
      remove: () => change(),
      apply: () => {
        const typed = input()!.value.trim();
        const href = typed === panel.href ? typed : toAddress(typed);
        if (href || !typed) return change(href);
        panel.error = this.t('Must be a URL');
        this.requestUpdate();
      },
    };
    this.linkPanel = panel;
    this.requestUpdate();
    await this.updateComplete;
    input()?.focus();
  }

  #closeLink(): void {
    this.linkPanel = undefined;
    this.#editor?.focus();
    this.requestUpdate();
  }

  #onKey(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey } = event;
    const target = event.target as HTMLElement;
    if (event.isComposing) return;
    const buttons = [...this.querySelectorAll<HTMLElement>('[data-sf-tool]')];
    const at = buttons.indexOf(target);
    const step = getComputedStyle(target).direction === 'rtl' ? -1 : 1;
    const next = { ArrowRight: at + step, ArrowLeft: at - step, Home: 0, End: -1 }[key];
    if (key === 'Escape' && (at >= 0 || this.linkPanel)) this.#closeLink();
    else if (key === 'Enter' && target.matches('[data-sf-link]')) this.linkPanel!.apply();
    else if (key === 'k' && (ctrlKey || metaKey) && buttons.some(({ dataset }) => dataset.sfTool === 'link'))
      this.#run('link');
    else if (at >= 0 && next !== undefined && !altKey) {
      this.#tabStop = (next + buttons.length) % buttons.length;
      buttons[this.#tabStop]!.focus();
      this.requestUpdate();
    } else return;
    event.preventDefault();
  }

  #detach(): void {
    this.#editor?.destroy();
    this.#editor = this.#box = this.#shown = this.linkPanel = undefined;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // The editor listens to the document, and would be kept for ever. One that is only being moved keeps its history.
    queueMicrotask(() => {
      if (!this.isConnected) this.#detach();
    });
  }

  protected override update(changed: PropertyValues): void {
    const { field, text } = this;
    if (text && text !== this.#checked) {
      this.#checked = harmless(text);
      if (this.#checked !== text) amend(field, this.#checked);
    }
    super.update(changed);
    if (this.isConnected) this.#attach();
  }

  #attach(): void {
    const [box] = this.controls;
    const { text } = this;
    const edits = this.editable && !this.field.disabled;
    if (box !== this.#box || edits !== !!this.#editor) this.#detach();
    this.#box = box;
    if (!box || text === this.#shown) return;
    this.#shown = text;
    if (!edits) return box.replaceChildren(sanitized(text));
    const editor = (this.#editor ??= new Editor(box)
      .addEventListener('input', () => this.read())
      .addEventListener('pathChange', () => this.matches(':focus-within') && this.requestUpdate())
      .addEventListener('focus', () => this.requestUpdate()) as Editor);
    editor.setHTML(text);
    this.#loaded = { text, output: editor.output };
  }
}
