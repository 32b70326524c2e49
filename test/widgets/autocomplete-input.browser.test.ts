import { expect as expectDom } from '@open-wc/testing';
import * as sf from 'limone-forms';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { controlOf, mount, setText, settled, submit } from '../support/forms.js';
import { activeOption, listed, manualLoader, pick, press } from './choice-support.js';

async function start(options: ConstructorParameters<typeof sf.AutocompleteInputWidget>[0]) {
  const widget = new sf.AutocompleteInputWidget({ delay: 0, ...options });
  const form = await mount(sf.mapping({ word: sf.string({ widget }) }));
  const box = controlOf(form, 'word');
  box.focus();
  return { form, box, type: (text: string) => setText(form, 'word', text) };
}

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe('an autocomplete', () => {
  it('searches a list, within minLength and items', async () => {
    const { form, box, type } = await start({ values: ['décor', 'éclair', 'Echo', 'ecru'], minLength: 2, items: 2 });
    await type('e');
    expect([listed(form), box.ariaExpanded]).toEqual([[], 'false']);
    await type('ec');
    expect([listed(form), box.ariaExpanded]).toEqual([['éclair', 'Echo'], 'true']);
    await expectDom(form).to.be.accessible();
    await press(form, box, 'ArrowUp', 'Enter');
    expect([box.value, form.value, listed(form)]).toEqual(['Echo', { word: 'Echo' }, []]);
  });

  it('accepts any text, and picks nothing unasked or for an input method', async () => {
    const { form, box, type } = await start({ values: ['apple'] });
    await type(' app ');
    await press(form, box, { key: 'ArrowDown', isComposing: true });
    expect(await press(form, box, 'Enter')).toBe(false);
    expect([(await submit(form))?.appstruct, listed(form)]).toEqual([{ word: 'app' }, []]);
  });

  it('asks a URL with the term, and takes strings or labelled values as text', async () => {
    const reply = ['plain', { value: 'v', label: '<b>Labelled</b>' }];
    const fetch = vi.spyOn(window, 'fetch').mockResolvedValue(Response.json(reply));
    const { form, box, type } = await start({ values: '/words?lang=en' });
    await type('a&b');
    await expect.poll(() => listed(form)).toEqual(['plain', '<b>Labelled</b>']);
    expect(`${fetch.mock.calls[0]![0]}`).toBe(`${location.origin}/words?lang=en&term=a%26b`);
    await pick(form, 'word', '<b>Labelled</b>');
    expect(box.value).toBe('v');
  });

  it('waits until the typing stops', async () => {
    const [calls, values] = manualLoader<string>();
    const { type } = await start({ values, delay: 200 });
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    for (const text of ['a', 'ab', 'abc']) {
      await type(text);
      vi.advanceTimersByTime(150);
    }
    vi.advanceTimersByTime(50);
    expect(calls.map(({ given }) => given)).toEqual(['abc']);
  });

  it('aborts a request that is stale or left, and drops its answer', async () => {
    const [calls, values] = manualLoader<string>();
    const { form, box, type } = await start({ values });
    for (const [count, text] of ['a', 'ab'].entries()) {
      await type(text);
      await expect.poll(() => calls.length).toBe(count + 1);
    }
    calls[1]!.resolve(['new']);
    calls[0]!.resolve(['old']);
    await settled(form);
    expect([listed(form), calls[0]!.signal.aborted]).toEqual([['new'], true]);
    await press(form, box, 'ArrowDown');
    await type('abc');
    expect(activeOption(box)).toBeNull();
    await expect.poll(() => calls.length).toBe(3);
    box.blur();
    calls[2]!.resolve(['late']);
    await settled(form);
    expect([listed(form), calls[2]!.signal.aborted]).toEqual([[], true]);
  });

  it.each([
    ['no connection', () => Promise.reject(new TypeError('offline'))],
    ['an error status', async () => Response.json([], { status: 500 })],
    ['no JSON', async () => new Response('<html>')],
    ['no list', async () => Response.json({ results: [] })],
  ])('stays usable after %s', async (_, fail) => {
    vi.spyOn(window, 'fetch')
      .mockImplementationOnce(fail)
      .mockResolvedValue(Response.json(['abc']));
    const { form, type } = await start({ values: '/words' });
    await type('a');
    await expect.poll(() => form.querySelector(':popover-open')?.textContent).toContain('could not be loaded');
    expect(form.value).toEqual({ word: 'a' });
    await type('ab');
    await expect.poll(() => listed(form)).toEqual(['abc']);
  });
});
