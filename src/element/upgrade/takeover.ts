import type { ReactiveController } from 'lit';
import { type Handover, HANDOVER_VERSION } from '../../form/handover/format.js';
import type { Mark } from '../../form/tree/change/causes.js';
import type { Field } from '../../form/tree/field.js';
import type { Form } from '../../form/tree/form.js';
import { loadElement } from '../field/define.js';
import type { UpgradeController } from '../form/upgrade-controller.js';
import { autofocus } from '../page/focus.js';
import { allUpdated } from '../page/updates.js';
import { Activity } from './activity.js';
import { InputCopier } from './input.js';
import { openAt, Spot, whereabouts } from './place.js';
import { type Host, type Parts, provideSchema, provideTemplates, putState } from './prepare.js';
import { ServerMarkup } from './server-markup.js';
import { Succession } from './succession.js';

/** Milliseconds between two looks at whether the person is still in the middle of something. */
const POLL = 50;

const sleep = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, POLL));

function readHandover(host: Element): Handover {
  const handover = JSON.parse(host.querySelector(':scope > script[data-sf-handover]')?.textContent ?? '{}') as Handover;
  if (handover.version === HANDOVER_VERSION) return handover;
  throw new Error('Its HTML is incomplete, or was written by another release of limone-forms than the page has.');
}

/**
 * Takes a form over from the HTML of a server. That HTML stays in use while the live form is drawn out of sight and is
 * given what was entered. The two change places within one task, so no frame and no key falls between them.
 */
export class Takeover implements ReactiveController {
  #handover: Handover | undefined;
  /** There is none in a copy of a form that was taken over already. */
  #markup: ServerMarkup | undefined;
  #activity: Activity | undefined;
  /** The form that holds the server's state, and since when. */
  #filled: { form: Form; mark: Mark; input: InputCopier | undefined } | undefined;
  /** The form that could not be taken over, so that it is reported once. */
  #refused: { form: Form | undefined } | undefined;
  /** The node that was made of a JSON Schema in the HTML. */
  #provided: unknown;
  #isRunning = false;

  constructor(
    private readonly host: Host,
    private readonly parts: Parts,
    private readonly hook: UpgradeController,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#activity?.listen();
    this.#wake();
  }

  hostDisconnected(): void {
    this.#activity?.stop();
  }

  hostUpdated(): void {
    this.#wake();
  }

  #wake(): void {
    if (this.#isRunning || !this.hook.isPending || (this.#refused && this.#refused.form === this.host.form)) return;
    this.#isRunning = true;
    this.hook.work = this.#run()
      .catch((error) => this.#refuse(error as Error))
      .finally(() => (this.#isRunning = false));
  }

  #refuse(cause: Error): void {
    const { host } = this;
    this.#refused = { form: host.form };
    const error = new Error(`<schema-form> stays as the server drew it. ${cause.message}`, { cause });
    console.error(error);
    host.dispatchEvent(new ErrorEvent('error', { error, message: error.message }));
  }

  async #readMarkup(): Promise<Handover> {
    const { host } = this;
    const page = host.ownerDocument;
    this.#activity ??= new Activity(host);
    if (page.readyState === 'loading') {
      await new Promise((resolve) => page.addEventListener('readystatechange', resolve, { once: true }));
      host.requestUpdate();
    }
    const handover = readHandover(host);
    const root = host.querySelector<HTMLElement>(':scope > [data-sf-server]');
    this.#markup = root ? new ServerMarkup(root, this.parts.root) : undefined;
    return (this.#handover = handover);
  }

  /** Goes as far as it can. Anything may have changed during a wait, so it then starts from the top. */
  async #run(): Promise<void> {
    const { host, parts, hook } = this;
    const handover = this.#handover ?? (await this.#readMarkup());
    const markup = this.#markup;
    const activity = this.#activity!;
    let opened: Field | undefined;
    this.#provided ??= await provideSchema(host, parts.source, handover);
    for (;;) {
      await parts.source.loading;
      await allUpdated();
      const { form } = host;
      if (!form || !host.isConnected) return;
      if (this.#filled?.form !== form || this.#filled.mark.saw('load')) {
        if (!(await provideTemplates(host, handover))) return;
        if (form === host.form) this.#fill(form, handover);
        continue;
      }
      const wait = markup && activity.waitFor(markup.root);
      if (wait === 'person') return void sleep().then(() => this.#wake());
      if (wait) await sleep();
      else if (hook.holdsDrawing) this.#draw();
      else if (!markup) return this.#finish();
      else if (this.#lacksElement()) return;
      else if (!this.#filled.input!.copy()) {
        const place = whereabouts(markup, activity.lastEdited ?? this.#filled.input!.lastCopied);
        if (!place || place === opened) return this.#swap(markup);
        openAt((opened = place));
      }
    }
  }

  #fill(form: Form, handover: Handover): void {
    const { host } = this;
    const places = putState(host, this.parts, handover, !!this.#markup);
    this.#markup?.match(form, handover.id, places);
    this.#filled = { form, mark: form.mark(), input: this.#markup && new InputCopier(this.#markup, this.#activity!) };
    if (this.#markup?.root.querySelector('[data-sf-summary]')) host.listInvalidFields(Infinity);
    // They load while the person is still at work. One that fails is met again by `#lacksElement`.
    for (const tag of this.#markup?.tags ?? []) loadElement(tag)?.catch(() => undefined);
  }

  #draw(): void {
    this.hook.holdsDrawing = false;
    this.host.requestUpdate();
  }

  /** An element that could not be loaded, or that the application defines later, would leave a hole in the form. */
  #lacksElement(): boolean {
    const adapted = [...this.parts.root.querySelectorAll('[data-sf-adapted]')].map(({ localName }) => localName);
    const lacking = [...this.#markup!.tags, ...adapted].find((tag) => !customElements.get(tag));
    if (lacking) void customElements.whenDefined(lacking).then(() => this.#wake());
    return !!lacking;
  }

  #swap(markup: ServerMarkup): void {
    const { host } = this;
    const isUntouched = host.ownerDocument.activeElement === host.ownerDocument.body && !host.form.dirty && !scrollY;
    const spot = new Spot(markup);
    this.parts.root.hidden = false;
    // While the old control is still there, so that a phone's keyboard stays open.
    spot.moveFocus();
    markup.root.remove();
    spot.keepInPlace();
    this.#filled!.input!.followChoosers();
    this.#finish();
    if (isUntouched) autofocus(host, host.form);
  }

  #finish(): void {
    const { host } = this;
    this.hook.isPending = this.parts.root.hidden = false;
    this.#activity!.stop();
    host.removeController(this);
    const { source } = this.parts;
    if (source.kind === 'json' || (this.#provided && source.get('schema') === this.#provided)) new Succession(host);
  }
}
