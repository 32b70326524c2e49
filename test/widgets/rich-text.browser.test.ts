import { expect as chai, fixture, html } from '@open-wc/testing';
import { mapping, type SchemaFormElement, string } from 'limone-forms';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { buttonNamed, mount, posted, settled, shownErrors, submit } from '../support/forms.js';

const schema = mapping({ body: string({ widget: 'richText' }) });
const show = (body?: string, readonly = false): Promise<SchemaFormElement> =>
  mount(schema, { value: { body }, readonly });
const boxOf = (form: Element): HTMLElement => form.querySelector('.sf-rich-text')!;
const bodyOf = (form: SchemaFormElement): unknown => (form.value as { body: string } | undefined)?.body;

function selectText(form: Element): void {
  const text = document.createTreeWalker(boxOf(form), NodeFilter.SHOW_TEXT).nextNode() as Text;
  boxOf(form).focus();
  getSelection()!.setBaseAndExtent(text, 0, text, text.length);
}

describe('a harmless value', () => {
  const body = `<P class='lead' style="color:red">Caf&eacute; <strong>au</strong><br/>lait</P><!-- more -->\n<table><tr><td>1 < 2</table>`;

  it('survives being shown, focused, and edited and put back', async () => {
    const form = await show(body);
    boxOf(form).focus();
    await userEvent.keyboard('{ArrowRight}x');
    await expect.poll(() => bodyOf(form)).toContain('Cxaf');
    await userEvent.keyboard('{Control>}z{/Control}{Tab}');
    await expect.poll(() => bodyOf(form)).toBe(body);
    expect([form.dirty, posted(form)]).toEqual([false, [['body', body]]]);
    expect(boxOf(form).querySelector('[style], [class]')).toBeNull();
  });
});

it.each([
  '<script>window.ran = 1</script><p>ok</p>',
  '<p onclick="ran = 1">ok</p>',
  '<p>ok<img src="data:," onerror="ran = 1"></p>',
  '<a href=" jav&#x61;script:ran = 1">ok</a>',
  '<p>ok</p><svg onload="ran = 1"></svg><iframe srcdoc="ran"></iframe><style>ran{}</style>',
  '<form><input name="ran"><button formaction="ran">ok</button></form>',
  '<p>ok</p><a href="javascript:ran()"><!-- a -->&lt;b</a>',
  '<td onclick="ran = 1">ok',
  '<p>ok</p><img src=x onerror="ran = 1" ',
])('sanitizes %s on the way in, out and in view-only', async (body) => {
  for (const readonly of [false, true]) {
    const form = await show(body, readonly);
    for (const seen of [boxOf(form).innerHTML, bodyOf(form), posted(form)[0]![1]]) {
      expect(seen).toContain('ok');
      expect(seen).not.toContain('ran');
    }
    expect(form.dirty).toBe(false);
  }
});

it("sanitizes what is pasted, and keeps a word processor's emphasis", async () => {
  const form = await show();
  const clipboardData = {
    types: ['text/html'],
    getData: () =>
      '<b style="font-weight:normal"><span style="font-weight:700" onclick="ran()">a</span> b<script>ran()</script></b>',
  };
  boxOf(form).focus();
  // Firefox does not let a script fill a paste event.
  boxOf(form).dispatchEvent(Object.assign(new Event('paste', { cancelable: true }), { clipboardData }));
  await expect.poll(() => `${bodyOf(form)}`.replace(/<\/?span>/g, '')).toBe('<p><b>a</b> b</p>');
});

it.each([
  ...'mark ins del s u b i sub sup small abbr cite q kbd code span'
    .split(' ')
    .map((tag) => `a <${tag}>b</${tag}> <${tag}>c</${tag}> d`),
  'a<mark> b <b>c</b> </mark>d',
  '<abbr title="house style = plain">a</abbr> <a href="/?q= style=1" title="x &lt;style y">b</a> c',
  '<abbr title="one">a</abbr><abbr title="two">b</abbr><span lang="de">c</span><span lang="fr">d</span><mark>e</mark><ins>f</ins> g',
])('keeps %s through edits and undo', async (inner) => {
  const form = await show(`<p>${inner}</p><p>z</p>`);
  boxOf(form).focus();
  await userEvent.keyboard('{End}{Delete}{Enter}{Control>}z{/Control}!');
  // Engines differ on whether they escape `<` in an attribute.
  const written = Object.assign(document.createElement('div'), { innerHTML: `<p>${inner}!z</p>` }).innerHTML;
  await expect.poll(() => bodyOf(form)).toBe(written);
});

it('leaves an untouched value with angle brackets in an attribute as it is', async () => {
  const body = '<p><abbr title="a > b, c < 2">x</abbr></p>';
  expect(bodyOf(await show(body))).toBe(body);
});

it.each([
  ['10<span style="vertical-align:super">3</span>', '10<sup>3</sup>'],
  ['H<font style="VERTICAL-ALIGN: sub">2</font>O', 'H<sub>2</sub>O'],
  ['10<span style="position:relative;top:-4.0pt">3</span>', '10<sup>3</sup>'],
  ['10<i style="vertical-align:33%">n</i>', '10<i><sup>n</sup></i>'],
  ['10<sup><span style="vertical-align:super">3</span></sup>', '10<sup>3</sup>'],
  ['10<span style="vertical-align:baseline;margin-top:-9px">3</span>', '103'],
  ['<span style="text-decoration:line-through">5</span> <strike>4</strike> 3', '<s>5</s> <s>4</s> 3'],
  ['<section>one</section><section>two</section>', 'one</p><p>two'],
])('keeps the meaning of pasted %s', async (pasted, expected) => {
  const form = await show();
  const clipboardData = { types: ['text/html'], getData: () => pasted };
  boxOf(form).focus();
  boxOf(form).dispatchEvent(Object.assign(new Event('paste', { cancelable: true }), { clipboardData }));
  await expect.poll(() => `${bodyOf(form)}`.replace(/<\/?span>/g, '')).toBe(`<p>${expected}</p>`);
});

it('is missing once its text is deleted', async () => {
  const form = await show('<h2>Title</h2><ul><li>one</li></ul>');
  boxOf(form).focus();
  await userEvent.keyboard('{Control>}a{/Control}{Backspace}{Enter}');
  await submit(form);
  expect([shownErrors(form), posted(form)]).toEqual([{ body: 'Required' }, [['body', '']]]);
});

it.each([
  ['Bold', '<p><b>text</b></p>'],
  ['Italic', '<p><i>text</i></p>'],
  ['Underline', '<p><u>text</u></p>'],
  ['Heading', '<h2>text</h2>'],
  ['Bulleted list', '<ul><li>text</li></ul>'],
  ['Numbered list', '<ol><li>text</li></ol>'],
  ['Quotation', '<blockquote><p>text</p></blockquote>'],
])('turns %s on and off', async (name, expected) => {
  const form = await show('<p>text</p>');
  selectText(form);
  for (const outcome of [
    [expected, 'true'],
    ['<p>text</p>', 'false'],
  ]) {
    buttonNamed(form, name).click();
    await settled(form);
    expect([bodyOf(form), buttonNamed(form, name).ariaPressed]).toEqual(outcome);
  }
});

it('clears formatting, undoes and redoes', async () => {
  const form = await show('<p><i>text</i></p>');
  selectText(form);
  const seen = [];
  for (const name of ['Clear formatting', 'Undo', 'Redo']) {
    buttonNamed(form, name).click();
    await settled(form);
    seen.push(bodyOf(form));
  }
  expect(seen).toEqual(['<p>text</p>', '<p><i>text</i></p>', '<p>text</p>']);
});

it('has a toolbar of one stop, in which arrows move', async () => {
  const form = await show('<ul><li>text</li></ul>');
  const focused: unknown[] = [];
  form.querySelector('label')!.click();
  form.addEventListener('focusin', ({ target }) => focused.push((target as Element).ariaLabel ?? 'Submit'));
  await userEvent.keyboard('{Shift>}{Tab}{/Shift}{ArrowLeft}{Home}{End}{ArrowRight}{ArrowRight}{Escape}{Tab}');
  expect(focused).toEqual(['Bold', 'Redo', 'Bold', 'Redo', 'Bold', 'Italic', 'Body', 'Submit']);
  expect([...form.querySelectorAll('[role=toolbar] [tabindex="0"]')]).toEqual([buttonNamed(form, 'Italic')]);
});

it('makes, refuses and removes a link, without submitting', async () => {
  const form = await show('<p>text</p>');
  let submits = 0;
  form.addEventListener('form-submit', () => submits++);
  const apply = async (address: string): Promise<void> => {
    form.querySelector<HTMLInputElement>('[data-sf-link]')!.value = address;
    await userEvent.keyboard('{Enter}');
  };
  selectText(form);
  await userEvent.keyboard('{Control>}k{/Control}');
  await apply('javascript:alert(1)');
  expect(shownErrors(form)).toEqual({ body: 'Must be a URL' });
  await chai(form).to.be.accessible();
  await apply('example.com/a');
  expect(bodyOf(form)).toBe('<p><a href="https://example.com/a">text</a></p>');
  await userEvent.keyboard('{ArrowLeft}{ArrowRight}{Control>}k{/Control}');
  buttonNamed(form, 'Remove link').click();
  expect([bodyOf(form), submits]).toEqual(['<p>text</p>', 0]);
});

/** Has `getComposedRanges` take shadow roots as Safari 17 does. */
function takeRestArguments(): void {
  const standard = Selection.prototype.getComposedRanges;
  const older = vi.spyOn(Selection.prototype, 'getComposedRanges').mockImplementation(function (
    this: Selection,
    ...shadowRoots: unknown[]
  ) {
    if (!shadowRoots.every((root) => root instanceof ShadowRoot)) throw new TypeError('Not a ShadowRoot');
    return standard.call(this, { shadowRoots });
  });
  onTestFinished(() => older.mockRestore());
}

it.each(['own', 'standard', 'older'])(
  'works after it was moved to a shadow root, by the %s selection',
  async (kind) => {
    if (kind === 'older') takeRestArguments();
    const form = await show('<p>one</p>');
    const host = await fixture(html`<div></div>`);
    form.remove();
    await settled(form);
    const root = host.attachShadow({ mode: 'open' });
    // Only Chromium has this.
    if (kind !== 'own') Object.assign(root, { getSelection: undefined });
    root.append(form);
    await settled(form);
    boxOf(form).focus();
    await userEvent.keyboard('{End}{Enter}two{Shift>}{ArrowLeft}{Tab}{/Shift}{Enter}{ArrowLeft}{Backspace}');
    await expect.poll(() => bodyOf(form)).toBe('<p>one</p><p>t<b>o</b></p>');
  },
);
