// A person with no script, and a server that keeps nothing between two requests.
import type { Form } from 'limone-forms/form';
import { handlePost, type PostOutcome, renderForm } from 'limone-forms/server';
import { NativePage, type Tag } from './native-page.js';

const wordsOf = (tag: Tag): string => tag.text.replace(/\s+/g, ' ').trim();

export class Visit {
  page!: NativePage;
  outcome: PostOutcome | undefined;

  private constructor(private readonly makeForm: () => Form) {}

  static async to(makeForm: () => Form): Promise<Visit> {
    const visit = new Visit(makeForm);
    visit.page = new NativePage(await renderForm(makeForm()));
    return visit;
  }

  #nameOf(tag: Tag): string {
    const { id, 'aria-label': given } = tag.attributes;
    if (given || !tag.has('data-sf-control')) return given ?? wordsOf(tag);
    const label = this.page.tagged('label').find((one) => one.attributes.for === id || one.all.includes(tag));
    return label ? wordsOf(label) : '';
  }

  #find(tags: Tag[], name: string, nth: number): Tag {
    const found = tags.filter((tag) => this.#nameOf(tag) === name).at(nth);
    if (!found) throw new Error(`No "${name}" among: ${tags.map((tag) => this.#nameOf(tag)).join(' | ')}`);
    return found;
  }

  get #controls(): Tag[] {
    return this.page.having('data-sf-control').filter(({ attributes }) => attributes.type !== 'hidden');
  }

  control(label: string, nth = 0): Tag {
    return this.#find(this.#controls, label, nth);
  }

  button(name: string, nth = 0): Tag {
    return this.#find(this.page.tagged('button'), name, nth);
  }

  get labels(): string[] {
    return this.#controls.map((control) => this.#nameOf(control));
  }

  /** What the text boxes hold. */
  get texts(): string[] {
    return this.#controls
      .filter(({ name, attributes: { type = '' } }) => name !== 'select' && !/checkbox|radio|file/.test(type))
      .map(({ attributes }) => attributes.value ?? '');
  }

  textsOf(className: string): string[] {
    return this.page.all.filter(({ attributes }) => attributes.class?.split(' ').includes(className)).map(wordsOf);
  }

  get messages(): string[] {
    return this.textsOf('sf-error');
  }

  get notices(): string[] {
    return this.textsOf('sf-notice');
  }

  /** The one element that gets the focus. */
  get focused(): Tag | undefined {
    const [first, second] = this.page.having('autofocus');
    if (second) throw new Error('Two elements ask for the focus.');
    return first;
  }

  get focusedName(): string | undefined {
    return this.focused && this.#nameOf(this.focused);
  }

  get saved(): unknown {
    if (this.outcome?.status !== 'valid') throw new Error(`Nothing was saved: ${JSON.stringify(this.outcome)}`);
    return this.outcome.appstruct;
  }

  type(label: string, text: string, nth = 0): this {
    this.control(label, nth).attributes.value = text;
    return this;
  }

  tick(label: string, isOn = true, nth = 0): this {
    this.control(label, nth).toggle('checked', isOn);
    return this;
  }

  choose(label: string, text: string, nth = 0): this {
    const options = this.control(label, nth).tagged('option');
    const chosen = this.#find(options, text, 0);
    for (const option of options) option.toggle('selected', option === chosen);
    return this;
  }

  attach(label: string, files: File[], nth = 0): this {
    this.control(label, nth).files = files;
    return this;
  }

  press(name: string, nth = 0): Promise<PostOutcome['status']> {
    const button = this.button(name, nth);
    if (button.has('disabled') || button.attributes.type !== 'submit') throw new Error(`"${name}" does not post.`);
    return this.send(this.page.post(button));
  }

  /** Enter in a text box presses the first submit button. */
  pressEnter(): Promise<PostOutcome['status']> {
    return this.send(this.page.post(this.page.all.find(({ attributes }) => attributes.type === 'submit')));
  }

  async send(controls: [string, string | File][]): Promise<PostOutcome['status']> {
    const body = this.page.tagged('form')[0]!.has('enctype') ? new FormData() : new URLSearchParams();
    for (const [name, value] of controls) body.append(name, value as string);
    const form = this.makeForm();
    this.outcome = await handlePost(form, new Request('http://127.0.0.1/', { method: 'POST', body }));
    this.page = new NativePage(await renderForm(form));
    return this.outcome.status;
  }
}
