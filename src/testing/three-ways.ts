import type { SchemaFormElement } from '../element/form/schema-form.js';
import type { Form } from '../form/tree/form.js';
import { handlePost } from '../server/post/handle-post.js';
import { renderForm } from '../server/render/render-form.js';
import { demandAccessible } from './checks.js';
import { fillLike, stopHalfWay } from './filling.js';
import { demand } from './inspect.js';
import type { Scene, Stage } from './stage.js';

const ADD = '[data-sf-action=add]';

/** Forms that a server has drawn in one language. Their HTML has no schema, so each stays native until it is given one. */
class NativeStage {
  #count = 0;

  constructor(
    private readonly stage: Stage,
    private readonly locale: string,
  ) {}

  /** What a server makes for each request. Two forms of one page need a `formid` each. */
  server(value?: unknown): () => Form {
    const scene: Scene = { form: { locale: this.locale, formid: `form${++this.#count}` } };
    return () => this.stage.form(scene, value === undefined ? undefined : { answer: value });
  }

  async parse(form: Form): Promise<SchemaFormElement> {
    const html = await renderForm(form, { schema: false });
    return document.createRange().createContextualFragment(html).firstElementChild as SchemaFormElement;
  }

  async show(form: Form): Promise<SchemaFormElement> {
    const host = await this.parse(form);
    this.stage.place(host);
    await host.updateComplete;
    return host;
  }

  /** Shows a blank form, has the server add as many rows as the value needs, and enters that value. */
  async fill(server: () => Form, value: unknown): Promise<SchemaFormElement> {
    const model = await this.parse(this.server(value)());
    const rowsIn = (list: Element | null | undefined): number => list?.querySelectorAll('[data-sf-row]').length ?? 0;
    const listsIn = (root: Element): Element[] =>
      [...root.querySelectorAll(ADD)].map((add) => add.closest('.sf-field')!);
    let host = await this.show(server());
    for (;;) {
      const wanted = listsIn(model);
      const short = listsIn(host).findLast((list, pos) => rowsIn(list) < rowsIn(wanted[pos]));
      if (!short) break;
      const [form, before] = [server(), rowsIn(host)];
      await handlePost(form, postOf(host, [...short.querySelectorAll<HTMLElement>(ADD)].at(-1)));
      host.remove();
      host = await this.show(form);
      demand(rowsIn(host) > before, 'With no script, the button adds no row.');
    }
    fillLike(host, model, value);
    return host;
  }

  async demandPosted(what: string, host: SchemaFormElement, server: () => Form, expected: unknown): Promise<void> {
    const outcome = await handlePost(server(), postOf(host));
    demand(outcome.status === 'valid', `${what} is not accepted: ${JSON.stringify(outcome)}`);
    this.stage.demandValue(what, { scene: {} }, outcome.appstruct, expected);
  }

  async upgrade(host: SchemaFormElement): Promise<void> {
    host.form = this.stage.form({ form: { locale: this.locale } });
    await this.stage.eventually(async () => {
      await host.updateComplete;
      demand(!host.querySelector('[data-sf-server]'), 'The element does not take the form over.');
    });
  }

  async demandUpgraded(what: string, host: SchemaFormElement, server: () => Form, expected: unknown): Promise<void> {
    const { stage } = this;
    await stage.eventually(() => stage.demandValue(`${what}, in the page,`, { scene: {} }, host.value, expected));
    await this.demandPosted(`${what}, on the server,`, host, server, expected);
  }
}

function postOf(host: Element, button?: HTMLElement): FormData {
  return new FormData(host.querySelector('form')!, button);
}

/** A value that is loaded and left alone comes back with no script, and after an upgrade. */
async function leftAlone(stage: Stage, native: NativeStage): Promise<void> {
  const { value } = stage.subject;
  const server = native.server(value);
  // A password that its widget does not show again has to be typed again.
  if (server().value === undefined) return;
  const host = await native.show(server());
  await native.demandPosted('A loaded value with no script', host, server, value);
  await native.upgrade(host);
  await native.demandPosted('A loaded value after an upgrade', host, server, value);
  demand(!host.dirty, 'An upgrade has changed a loaded value.');
  host.remove();
}

/** Enters one value with a script, with none, and with one that comes half-way. */
export async function threeWays(stage: Stage, locale: string): Promise<void> {
  const { value, typed = value, keysIn, keys } = stage.subject;
  const native = new NativeStage(stage, locale);
  await leftAlone(stage, native);
  if (!keys) return;

  const live = await stage.show({ locale });
  await stage.operate(live, keysIn?.[locale] ?? keys);
  stage.after.focus();
  await stage.settle(live.host);
  await stage.demandBoth(live, typed);
  const hasEditor = !!live.element.querySelector('[contenteditable]');
  live.host.remove();

  const server = native.server();
  await native.demandPosted('The value with no script', await native.fill(server, typed), server, typed);

  const laterServer = native.server();
  const host = await native.fill(laterServer, typed);
  // An editor of rich text does not show the HTML that is typed with no script, so that cannot be gone on with.
  const rest = hasEditor ? '' : stopHalfWay(host);
  await native.upgrade(host);
  if (rest) await stage.tools.keyboard(rest);
  stage.after.focus();
  await stage.settle(host);
  await native.demandUpgraded('The value that was upgraded half-way', host, laterServer, typed);
  demand(host.dirty, 'What was entered before an upgrade does not make the form dirty.');
  await demandAccessible(stage);
  host.reset();
  demand(!host.dirty, 'After an upgrade, reset() leaves the form dirty.');
}
