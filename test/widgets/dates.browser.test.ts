import * as sf from 'limone-forms';
import { describe, expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import { posted, setText } from '../support/forms.js';
import { fillAll, inputsOf, mountOne, relabel, valueOf } from './one-field.js';

const { PlainDate, PlainTime, ZonedDateTime } = sf.Temporal;
const shown = (element: sf.SchemaFormElement): string[] => inputsOf(element).map(({ value }) => value);
const textOf = async (element: sf.SchemaFormElement): Promise<string> => `${await valueOf(element)}`;

describe('native controls', () => {
  it.each([
    ['date', sf.date({ missing: null }), 'Incomplete date'],
    ['time', sf.time({ missing: null }), 'Incomplete time'],
    ['date-time', sf.dateTime({ missing: null }), 'Incomplete date'],
    [
      'text box of the type date',
      sf.date({ missing: null, widget: { type: 'textInput', attributes: { type: 'date' } } }),
      'Invalid value',
    ],
  ])('a half-filled %s is an error, and not missing', async (_, node, error) => {
    const element = await mountOne(node);
    inputsOf(element)[0]!.focus();
    await userEvent.keyboard('03');
    expect(await valueOf(element)).toEqual({ error });
  });

  it('a date without its time is an error', async () => {
    const element = await mountOne(sf.dateTime({ missing: null }));
    await fillAll(element, '2024-02-03');
    expect(await valueOf(element)).toEqual({ error: 'Incomplete time' });
  });

  it('an untouched time keeps its nanoseconds', async () => {
    const element = await mountOne(sf.time(), { value: { x: PlainTime.from('01:02:03.123456789') } });
    expect(shown(element)).toEqual(['01:02:03.123']);
    expect(await textOf(element)).toBe('01:02:03.123456789');
  });

  it('a wrong value that was loaded stays on show', async () => {
    const element = await mountOne(sf.date(), { cstruct: { x: '2024-02-30' } });
    expect(shown(element)).toEqual(['2024-02-30']);
    expect(await valueOf(element)).toEqual({ error: 'Invalid date' });
  });
});

describe('a date-time', () => {
  const berlin = sf.dateTime({ timeZone: 'Europe/Berlin' });

  it("is shown in the node's zone, and untouched keeps its instant and offset", async () => {
    const x = ZonedDateTime.from('2024-02-03T23:30:15.123456-08:00[-08:00]');
    const element = await mountOne(berlin, { value: { x } });
    expect(shown(element)).toEqual(['2024-02-04', '08:30:15.123']);
    expect(inputsOf(element)[1]).toHaveAccessibleName('Time (Europe/Berlin)');
    expect(await textOf(element)).toBe(`${x}`);
    expect(new sf.Form(sf.mapping({ x: berlin })).validate(posted(element)).x.epochNanoseconds).toBe(
      x.epochNanoseconds,
    );
  });

  it('keeps the second of two equal hours, also on the wire', async () => {
    const x = ZonedDateTime.from('2024-10-27T02:30+01:00[Europe/Berlin]');
    const element = await mountOne(berlin, { value: { x } });
    expect(await textOf(element)).toBe(`${x}`);
    expect(`${new sf.Form(sf.mapping({ x: berlin })).validate(posted(element)).x}`).toBe(`${x}`);
  });

  it('refuses a time that the clocks skip', async () => {
    const element = await mountOne(berlin);
    await fillAll(element, '2024-03-31', '02:30');
    expect(await valueOf(element)).toEqual({ error: 'The clocks in Europe/Berlin skip 02:30 on that day' });
    await fillAll(element, undefined, '03:30');
    expect(await textOf(element)).toBe('2024-03-31T03:30:00+02:00[Europe/Berlin]');
  });

  it("is read in a text box by language, in the node's zone", async () => {
    const element = await mountOne(sf.dateTime({ timeZone: 'Asia/Tokyo', widget: 'textInput' }), { lang: 'en-GB' });
    await setText(element, 'x', '3/2/2024 2:30 pm');
    expect(await textOf(element)).toBe('2024-02-03T14:30:00+09:00[Asia/Tokyo]');
  });
});

describe('date parts', () => {
  const node = sf.date({ widget: 'dateParts' });

  it("stand in the language's order, and are posted in Deform's", async () => {
    const element = await mountOne(node, { lang: 'de' });
    await fillAll(element, '3.', 'märz', '２０２４');
    expect(shown(element)).toEqual(['3.', 'märz', '２０２４']);
    expect(posted(element).slice(1, -1)).toEqual([
      ['year', '2024'],
      ['month', '03'],
      ['day', '03'],
    ]);
    await fillAll(element, '4');
    await relabel(element, 'ja');
    expect(shown(element)).toEqual(['2024', '03', '04']);
    expect(await textOf(element)).toBe('2024-03-04');
  });

  it.each([
    [['2', '', '2024'], 'Incomplete date'],
    [['2', '30', '2024'], 'Invalid date'],
    [['13', '1', '2024'], 'Invalid date'],
    [['2', '3', '85'], 'Write the year with four digits'],
  ])('refuse %j', async (texts, error) => {
    const element = await mountOne(node);
    await fillAll(element, ...texts);
    expect(await valueOf(element)).toEqual({ error });
    expect(shown(element)).toEqual(texts);
  });

  it('assume this century on request', async () => {
    const element = await mountOne(sf.date({ widget: { type: 'dateParts', assumeY2k: true } }));
    await fillAll(element, '2', '3', '24');
    expect(await textOf(element)).toBe('2024-02-03');
  });
});

describe('a type with a format', () => {
  const format = '%d/%m/%Y';
  const day = PlainDate.from('2024-02-03');

  it.each([
    [sf.date({ format }), day, ['2024-02-03'], ['2024-02-04'], '04/02/2024'],
    [sf.date({ format, widget: 'dateParts' }), day, ['02', '03', '2024'], ['2', '4'], '04/02/2024'],
    [sf.date({ format, widget: 'textInput' }), day, ['03/02/2024'], ['04/02/2024'], '04/02/2024'],
    [sf.date({ format, widget: 'textInput' }), day, ['03/02/2024'], ['2024-02-04'], '04/02/2024'],
    [
      sf.date({ format, widget: { type: 'textInput', attributes: { type: 'date' } } }),
      day,
      ['2024-02-03'],
      ['2024-02-04'],
      '04/02/2024',
    ],
    [sf.time({ format: '%I.%M %p' }), PlainTime.from('16:05'), ['16:05:00'], ['17:06'], '05.06 PM'],
    [
      sf.dateTime({ format: `${format} %H:%M` }),
      day.toZonedDateTime('UTC'),
      ['2024-02-03', '00:00:00'],
      [undefined, '17:06'],
      '03/02/2024 17:06',
    ],
  ])('is shown, kept and edited (%#)', async (node, x, loaded, typed, cstruct) => {
    const element = await mountOne(node, { value: { x } });
    expect(shown(element)).toEqual(loaded);
    expect(await textOf(element)).toBe(`${x}`);
    await fillAll(element, ...typed);
    expect(element.cstruct).toEqual({ x: cstruct });
    expect(await textOf(element)).toBe(`${node.deserialize(cstruct)}`);
  });
});
