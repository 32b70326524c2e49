import { boolean, integer, mapping, SchemaFormElement, sequence, string, WidgetElement } from 'limone-forms';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { buttonNamed, controlOf, mount, setText, settled, submit } from '../support/forms.js';

afterEach(() => void vi.restoreAllMocks());

/** The paths of the fields that an action draws, and `form` for the element itself. */
async function drawnBy(element, action) {
  const spies = [WidgetElement, SchemaFormElement].map(({ prototype }) => vi.spyOn(prototype as never, 'render'));
  await action();
  await settled(element);
  const drawn = spies.flatMap(({ mock }) => mock.contexts.map((one) => one.field?.path.join('.') ?? 'form'));
  vi.restoreAllMocks();
  return drawn.sort();
}

describe.each([3, 200])('with %i rows', (count) => {
  const validator = vi.fn();
  const row = mapping({ n: integer({ validator }), ok: boolean(), why: string({ when: { field: 'n', equals: 7 } }) });
  const show = () =>
    mount(mapping({ title: string(), rows: sequence(row) }), {
      value: { title: 'a', rows: Array(count).fill({ n: 1, ok: true }) },
    });

  it('a keystroke draws its own field, and those that depend on it', async () => {
    const element = await show();
    expect(await drawnBy(element, () => setText(element, 'title', 'ab'))).toEqual(['title']);
    expect(await drawnBy(element, () => setText(element, 'rows.1.n', '7'))).toEqual(['rows.1.n', 'rows.1.why']);
  });

  it('a correction validates its own field alone', async () => {
    const element = await show();
    await setText(element, 'rows.1.n', 'x');
    await submit(element);
    validator.mockClear();
    await setText(element, 'rows.1.n', '2');
    expect(validator).toHaveBeenCalledTimes(1);
    expect(controlOf(element, 'rows.1.n').ariaInvalid).toBeNull();
  });

  it('a new row draws and validates no other row', async () => {
    const element = await show();
    validator.mockClear();
    const drawn = await drawnBy(element, () => buttonNamed(element, 'Add').click());
    expect(new Set(drawn)).toEqual(new Set(['rows', ...['', '.n', '.ok', '.why'].map((end) => `rows.${count}${end}`)]));
    expect(validator).not.toHaveBeenCalled();
  });
});
