// Edits, loads, resets, late async answers, submits and replies in random order, against a plain model.
import fc from 'fast-check';
import { Form, makeContentType, type SchemaFormElement } from 'limone-forms';
import { expect, it } from 'vitest';
import { type Box, type Data, Model, pick, records, type Row, type Step, step } from '../support/form-model.js';
import { controlOf, mount, setText, settled } from '../support/forms.js';
import { fuzz } from '../support/fuzz.js';

/** A submit whose reply the test holds. */
interface Sent {
  reply(result: unknown): void;
  fail(reason: Error): void;
  data: Data;
  texts: [Box, string][];
  rows: Row[];
  /** What was on show when it was sent. A load replaces them. */
  boxes: Model['boxes'];
  startRows: Row[];
  content: Content | undefined;
  /** What someone else has set the content object's day to since. */
  day?: string;
  isAborted?: boolean;
}

type Content = Data & { appstruct(): Data };

const withDay = (data: Data, day = data.booking.day): Data => ({ ...data, booking: { ...data.booking, day } });

class Page extends Model {
  element!: SchemaFormElement;
  content: Content | undefined;
  sent: Sent | undefined;
  /** For each `form-submit`, the check that it held the value of a new form with the same input. */
  readonly submitted: Promise<unknown>[] = [];
  #changes = 0;

  constructor(private readonly usesContent: boolean) {
    super();
  }

  async open(): Promise<void> {
    this.form = new Form(this.schema, { debounce: 0 });
    this.element = await mount(undefined, { form: this.form });
    this.element.addEventListener('form-submit', ({ detail }) => {
      const data = detail.appstruct as Data;
      const { rows, boxes, startRows, content } = this;
      const texts = this.visible.map(([, box]): [Box, string] => [box, box.text]);
      this.submitted.push(this.truth().then(({ value }) => expect(data).toEqual(value)));
      const keep = (reply, fail) => (this.sent = { reply, fail, data, texts, rows, boxes, startRows, content });
      detail.waitUntil(new Promise(keep));
    });
    this.#load(records[1]!);
  }

  #load(data: Data): void {
    this.start(data);
    if (!this.usesContent) return this.form.load(data);
    this.element.value = this.content = new (makeContentType(this.schema, 'Booking'))(data as never) as never;
  }

  async act(action: Step): Promise<void> {
    const { kind, a } = action;
    const { element, sent } = this;
    if (kind === 'submit' || kind === 'submitAndAnswer') {
      // A send that was given up is answered first, so that there is only one to follow.
      if (sent?.isAborted) await this.#reply(sent, a);
      element.querySelector('form')!.requestSubmit();
      if (kind === 'submitAndAnswer') await this.answerAll();
    } else if (kind === 'reply') {
      if (sent) await this.#reply(sent, a);
    } else if (kind === 'load') {
      this.#load(pick(records, a));
    } else if (kind === 'changeElsewhere') {
      this.#changeElsewhere();
    } else {
      if (kind === 'reset' && sent) sent.isAborted = true;
      await this.perform(action, async (_, path, text) => {
        if (path !== 'vip') await setText(element, path, text);
        else if (controlOf(element, path).checked !== !!text) controlOf(element, path).click();
      });
    }
    await settled(element);
    await Promise.all(this.submitted.splice(0));
  }

  #changeElsewhere(): void {
    const day = (this.content!.booking.day = `day ${++this.#changes}`);
    if (this.sent && this.sent.content === this.content) this.sent.day = day;
    this.#follow(withDay(this.stored, day));
  }

  /** The content object has other values. Only the boxes that were not edited take them. */
  #follow(data: Data): void {
    this.stored = data;
    for (const [path, start = ''] of [
      ['booking.day', data.booking.day],
      ['code', data.code],
    ]) {
      const box = this.boxes[path!]!;
      Object.assign(box, { text: box.text === box.start ? start : box.text, start });
    }
  }

  async #reply(sent: Sent, outcome: number): Promise<void> {
    this.sent = undefined;
    if (outcome % 4 === 0) sent.fail(new Error('offline'));
    else sent.reply(outcome % 4 === 1 ? { errors: { user: 'Refused' } } : 'done');
    if (outcome % 4 > 1 && !sent.isAborted) {
      for (const [box, text] of sent.texts) box.start = text;
      if (this.startRows === sent.startRows) this.startRows = sent.rows;
      if (this.boxes === sent.boxes) this.stored = sent.data;
      if (this.boxes === sent.boxes && sent.day) this.#follow(withDay(sent.data, sent.day));
    }
    await settled(this.element);
  }

  override async compare(): Promise<void> {
    await super.compare('Refused');
    const { element, content, sent } = this;
    const isSending = !!sent && !sent.isAborted;
    const boxes = this.visible.filter(([path]) => path !== 'vip');
    expect(boxes.map(([path]) => controlOf(element, path).value)).toEqual(boxes.map(([, { text }]) => text));
    if (isSending || !this.questions.length) expect(element.busy).toBe(isSending);
    const isOnTrust = isSending && sent.content === content;
    if (content) expect(content.appstruct()).toEqual(isOnTrust ? withDay(sent.data, sent.day) : this.stored);
  }
}

const common =
  'type type leave add remove move reset load widget answer answer submit submitAndAnswer submitAndAnswer reply reply';

it.each([
  ['a plain value', false, `${common} loadField resetField loadRows`],
  ['a content object', true, `${common} changeElsewhere changeElsewhere`],
])(
  'agrees with a model and with a new form after every step, for %s',
  async (_, usesContent, kinds) => {
    let sends = 0;
    const steps = fc.array(step(kinds), { minLength: 15, maxLength: 30 });
    await fc.assert(
      fc.asyncProperty(fc.boolean(), steps, async (checksEachStep, actions) => {
        const page = new Page(usesContent);
        await page.open();
        page.element.addEventListener('form-submit', () => sends++);
        try {
          await settled(page.element);
          for (const action of actions) {
            await page.act(action);
            await page.compare();
            if (checksEachStep) await page.compareVerdicts();
          }
          await page.compareVerdicts();
        } finally {
          page.element.remove();
        }
      }),
      fuzz(15),
    );
    expect(sends, 'the steps must reach a send').toBeGreaterThan(5);
  },
  600_000,
);
