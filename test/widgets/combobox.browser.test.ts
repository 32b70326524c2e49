import { expect as expectDom, fixture, html } from '@open-wc/testing';
import * as sf from 'limone-forms';
import { describe, expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import { buttonNamed, controlOf, mount, posted, setText, settled, shownErrors, submit } from '../support/forms.js';
import { activeOption, listed, pick, press, shownAsChosen } from './choice-support.js';

const values = [
  { label: 'Europe', options: [['lodz', 'Łódź'], { value: 'bonn', label: 'Bonn', disabled: true }, ['zrh', 'Zürich']] },
  {
    label: 'America',
    options: [
      ['sao', 'São Paulo'],
      ['il', 'Springfield'],
      ['ma', 'Springfield'],
    ],
  },
];

async function start(options: { multiple?: boolean; [option: string]: unknown } = {}, city?: unknown) {
  const given = { widget: { type: 'combobox', values, ...options }, missing: sf.drop };
  const form = await mount(sf.mapping({ city: options.multiple ? sf.list(given) : sf.string(given) }), {
    value: { city },
  });
  const box = controlOf(form, 'city');
  box.focus();
  const leave = (): Promise<void> => (box.blur(), settled(form));
  return { form, box, leave, type: (text: string) => setText(form, 'city', text) };
}

describe('a combobox', () => {
  it('is searched and picked from with real keys, and that Enter does not submit', async () => {
    const { form, box } = await start();
    let submits = 0;
    form.addEventListener('form-submit', () => submits++);
    await userEvent.keyboard('zur{Enter}');
    expect([box.value, box.ariaExpanded, form.value, submits]).toEqual(['Zürich', 'false', { city: 'zrh' }, 0]);
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => submits).toBe(1);
    expect(posted(form)).toEqual([['city', 'zrh']]);
  });

  it('opens at its choice by a click, and is picked from by another', async () => {
    const { form, box } = await start({}, 'sao');
    await userEvent.click(box);
    expect(activeOption(box)!.textContent).toBe('São Paulo');
    await expectDom(form).to.be.accessible();
    await userEvent.click(form.querySelector('[role=option]')!);
    expect([form.value, document.activeElement, listed(form)]).toEqual([{ city: 'lodz' }, box, []]);
  });

  it('skips disabled options, wraps around, and takes the option that was steered to on Tab', async () => {
    const { form, box } = await start();
    await press(form, box, 'ArrowDown', 'ArrowDown');
    expect(activeOption(box)!.textContent).toBe('Zürich');
    expect(activeOption(box)!.closest('[role=group]')!.ariaLabel).toBe('Europe');
    await press(form, box, 'PageUp', 'ArrowUp', 'Tab');
    expect(form.value).toEqual({ city: 'ma' });
  });

  it('keeps text that names no choice, with an error that blocks a submit', async () => {
    const { form, box, type, leave } = await start({}, 'sao');
    await type('Zür');
    await leave();
    expect([box.value, shownErrors(form)]).toEqual(['Zür', { city: '"Zür" is not one of the choices' }]);
    expect(await submit(form)).toBeUndefined();
    await pick(form, 'city', 'Zürich');
    expect([form.value, shownErrors(form)]).toEqual([{ city: 'zrh' }, {}]);
  });

  it('reads a whole label on a submit, and does not guess between two', async () => {
    const { form, box, type } = await start();
    await type('sao paulo');
    expect((await submit(form))?.appstruct).toEqual({ city: 'sao' });
    box.focus();
    await type('Springfield');
    expect(await submit(form)).toBeUndefined();
    expect(shownErrors(form).city).toContain('Several choices');
  });

  it('closes on Escape, and goes back to its choice on another', async () => {
    const { form, box, type } = await start({}, 'sao');
    await type('qq');
    expect(form.querySelector(':popover-open')!.textContent).toBe('No matches');
    await expectDom(form).to.be.accessible();
    await press(form, box, 'Escape');
    expect([box.value, form.querySelector(':popover-open')]).toEqual(['qq', null]);
    await press(form, box, 'Escape');
    expect(box.value).toBe('São Paulo');
    expect(await press(form, box, 'Escape')).toBe(false);
  });

  it('is cleared by emptying it', async () => {
    const { form, box, type, leave } = await start({}, 'sao');
    await type('');
    await press(form, box, 'Enter');
    await leave();
    expect(form.value).toEqual({});
  });

  it("leaves an input method's keys and text alone", async () => {
    const { form, box, type } = await start({ values: ['とうきょう', 'とやま'] });
    await type('と');
    for (const mark of [{ isComposing: true }, { keyCode: 229 }])
      for (const key of ['ArrowDown', 'Enter', 'Escape']) await press(form, box, { key, ...mark });
    expect([box.value, activeOption(box)!.textContent, form.value]).toEqual(['と', 'とうきょう', {}]);
  });

  it('takes a label or a value from autofill', async () => {
    const { form, box, type, leave } = await start();
    await leave();
    await type('zrh');
    expect([box.value, form.value, listed(form)]).toEqual(['Zürich', { city: 'zrh' }, []]);
  });

  it('drops a search when the form is loaded anew', async () => {
    const { form, box, type } = await start({}, 'sao');
    await type('zu');
    form.reset();
    await form.updateComplete;
    expect([box.value, listed(form)]).toEqual(['São Paulo', []]);
  });
});

describe('a multiple combobox', () => {
  it('keeps the order of picking, and removes by the list, a button or Backspace', async () => {
    const { form, box } = await start({ multiple: true }, ['sao']);
    for (const label of ['Zürich', 'Łódź', 'Springfield']) await pick(form, 'city', label);
    expect(form.value).toEqual({ city: ['sao', 'zrh', 'lodz', 'il'] });
    await expectDom(form).to.be.accessible();
    await pick(form, 'city', 'Zürich');
    buttonNamed(form, 'Remove São Paulo').click();
    await press(form, box, 'Escape', 'Backspace', { key: 'Backspace', repeat: true });
    expect([shownAsChosen(form, 'city'), document.activeElement]).toEqual([['Łódź'], box]);
    expect(posted(form)).toEqual([
      ['__start__', 'city:sequence'],
      ['city', 'lodz'],
      ['__end__', 'city:sequence'],
    ]);
  });

  it('keeps leftover text and its error beside the choices', async () => {
    const { form, box, type, leave } = await start({ multiple: true }, ['sao', 'zrh']);
    await type('Atlantis');
    await leave();
    buttonNamed(form, 'Remove Zürich').click();
    await form.updateComplete;
    expect([box.value, Object.keys(shownErrors(form))]).toEqual(['Atlantis', ['city']]);
    await type('');
    await leave();
    expect([form.value, shownErrors(form)]).toEqual([{ city: ['sao'] }, {}]);
  });

  it('makes tags on Enter, on leaving and on a submit, which a server accepts', async () => {
    const { form, box, type, leave } = await start({ multiple: true, tags: true });
    await type(' Zurich ');
    expect(listed(form)).toEqual(['Add "Zurich"', 'Zürich']);
    await press(form, box, 'Enter');
    await type('zürich');
    await leave();
    box.focus();
    await type('a, b');
    const expected = { city: ['Zurich', 'zrh', 'a, b'] };
    expect((await submit(form))?.appstruct).toEqual(expected);
    expect(new sf.Form(form.form.node).validate(posted(form))).toEqual(expected);
  });
});

describe('the list of a combobox', () => {
  const many = Array.from({ length: 10_000 }, (_, n) => `Item ${n}`);
  const isOnTop = (option: Element): boolean => {
    const { x, y, width, height } = option.getBoundingClientRect();
    return (option.getRootNode() as Document).elementFromPoint(x + width / 2, y + height / 2) === option;
  };

  it('draws few of 10,000 choices, and reaches all by keys and by search', async () => {
    const { form, box, type } = await start({ values: many }, 'Item 7000');
    await press(form, box, 'ArrowDown');
    expect(listed(form).length).toBeLessThan(100);
    expect([activeOption(box)!.ariaPosInSet, activeOption(box)!.ariaSetSize]).toEqual(['7001', '10000']);
    await press(form, box, ...Array<string>(12).fill('PageDown'));
    expect([activeOption(box)!.textContent, isOnTop(activeOption(box)!)]).toEqual(['Item 7120', true]);
    await type('item');
    await press(form, box, 'ArrowUp');
    expect([activeOption(box)!.textContent, isOnTop(activeOption(box)!)]).toEqual(['Item 9999', true]);
    await type('8765');
    expect(listed(form)).toEqual(['Item 8765']);
  });

  it('goes on as it is scrolled, with no jump', async () => {
    const { form, box } = await start({ values: many });
    await press(form, box, 'ArrowDown');
    const list = form.querySelector('[role=listbox]')!;
    list.scrollTop = list.scrollHeight;
    const { id } = list.lastElementChild!;
    const top = (): number => document.getElementById(id)!.getBoundingClientRect().top;
    const before = top();
    await expect.poll(() => listed(form)[0]).not.toBe('Item 0');
    expect(Math.abs(top() - before)).toBeLessThan(2);
  });

  it('is not clipped in a dialog in a shadow root, follows its box, and keeps Escape to itself', async () => {
    const { form, box } = await start();
    const dialog = document.createElement('dialog');
    (await fixture(html`<div></div>`)).attachShadow({ mode: 'open' }).append(dialog);
    dialog.append(form);
    form.style.cssText = 'contain:paint;height:5em;transform:scale(1)';
    dialog.showModal();
    await settled(form);
    box.focus();
    await press(form, box, 'ArrowUp');
    expect(isOnTop(activeOption(box)!)).toBe(true);
    dialog.style.marginTop = '0';
    const gap = (): number =>
      form.querySelector('[role=listbox]')!.getBoundingClientRect().top -
      box.parentElement!.getBoundingClientRect().bottom;
    await expect.poll(() => Math.round(gap())).toBe(4);
    await userEvent.keyboard('{Escape}');
    expect([dialog.open, listed(form)]).toEqual([true, []]);
    dialog.close();
  });
});
