import type { ReactiveController, ReactiveElement } from 'lit';

const hasFields = (node: Node): boolean =>
  node instanceof Element && (node.matches('schema-field') || !!node.querySelector('schema-field'));

/** The form that `renderForm` has drawn stays where it is until it is taken over. */
const isLayout = (node: Node): boolean => !(node instanceof Element && node.matches('script, [data-sf-server]'));

/** The children of `<schema-form>`: what it draws, and a layout that the page has written. */
export class PageMarkup implements ReactiveController {
  /** The element that the form is drawn into, beside the page's children. */
  readonly root = Object.assign(document.createElement('div'), { className: 'sf-root' });
  readonly #observer: MutationObserver;

  constructor(private readonly host: ReactiveElement) {
    this.#observer = new MutationObserver(() => host.requestUpdate());
    host.addController(this);
  }

  /** Moves markup with `<schema-field>`s into the layout, which is made when it is first needed, and returns that. */
  takeLayout(known: HTMLElement | undefined): HTMLElement | undefined {
    const { host, root } = this;
    const nodes = [...host.childNodes].filter((node) => node !== root && isLayout(node));
    let layout = known;
    if (!layout && nodes.some(hasFields)) {
      layout = document.createElement('div');
      layout.dataset.sfLayout = '';
    }
    layout?.append(...nodes);
    if (!root.parentNode) host.append(root);
    this.#observer.takeRecords();
    return layout;
  }

  /**
   * A copy of another form, made by `cloneNode` or from saved markup, brings that one's drawing along. This removes and
   * returns it. The page's own layout, which was inside it, is kept.
   */
  removeCopiedRoot(): HTMLElement | null {
    const copied = this.host.querySelector<HTMLElement>(':scope > .sf-root:not([data-sf-server])');
    const layout = copied?.querySelector('[data-sf-layout]');
    copied?.remove();
    for (const field of layout?.querySelectorAll('schema-field') ?? []) field.replaceChildren();
    this.host.append(...(layout?.childNodes ?? []));
    return copied;
  }

  hostConnected(): void {
    this.#observer.observe(this.host, { childList: true });
    if (this.host.closest('form'))
      console.warn('<schema-form> has its own <form>, so the <form> around it does not post its fields. Move it out.');
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }
}
