import { expect as expectElement } from '@open-wc/testing';
import type { SchemaFormElement } from 'limone-forms';
import { Form } from 'limone-forms/form';
import { fromJSONSchema } from 'limone-forms/json-schema';
import { integer, mapping, string } from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import {
  buttonNamed,
  controlOf,
  fieldElement,
  mount,
  posted,
  settled,
  setText,
  shownErrors,
  submit,
} from '../support/forms.js';

const object = (properties: object, rest: object = {}) => ({ type: 'object', properties, ...rest });
const text = { type: 'string' };

async function press(element: SchemaFormElement, name: string): Promise<void> {
  buttonNamed(element, name).click();
  await settled(element);
}

/** Submits, and checks that a server which has loaded the same value reads the same from the post. */
async function submitted(element: SchemaFormElement, appstruct: unknown): Promise<unknown> {
  const server = new Form(element.form.node, { appstruct, exact: element.exact });
  const fromPost = server.validate(posted(element));
  const result = (await submit(element))?.appstruct;
  expect(JSON.stringify(fromPost)).toBe(JSON.stringify(result));
  return result;
}

describe('<schema-form exact>', () => {
  const jsonSchema = object({
    name: text,
    port: { type: 'integer', default: 80 },
    cache: { type: 'boolean', default: true },
    prefix: { ...text, default: 'v' },
    tls: object({ on: { type: 'boolean' } }),
  });
  const show = (value: unknown) => mount(undefined, { jsonSchema, value, exact: true });

  it('shows the default of a value that is not there as a hint', async () => {
    const element = await show({ name: 'a', port: 1 });
    await setText(element, 'port', '');
    expect(controlOf(element, 'port').placeholder).toBe('80');
    expect(await submitted(element, { name: 'a', port: 1 })).toStrictEqual({ name: 'a' });
  });

  it('shows a required checkbox that is absent as neither ticked nor unticked', async () => {
    const schema = object({ on: { type: 'boolean', default: true } }, { required: ['on'] });
    const element = await mount(undefined, { jsonSchema: schema, value: {}, exact: true });
    const box = controlOf(element, 'on');
    expect([box.indeterminate, box.checked]).toEqual([true, false]);
    expect(document.getElementById(box.getAttribute('aria-describedby')!)!.textContent).toBe('Default: Yes');
    await expectElement(element).to.be.accessible();
    await submit(element);
    expect(shownErrors(element)).toEqual({ on: 'Required' });
    for (const _ of ['tick', 'untick']) {
      box.click();
      await settled(element);
    }
    expect(box.indeterminate).toBe(false);
    expect(await submitted(element, {})).toStrictEqual({ on: false });
  });

  it('removes values that look blank, and brings them back on reset', async () => {
    const value = { prefix: '', cache: false, tls: {}, name: 'a' };
    const element = await show(value);
    expect(controlOf(element, 'prefix').placeholder).toBe('""');
    await expectElement(element).to.be.accessible();
    for (const title of ['Prefix', 'Cache', 'Tls']) await press(element, `Remove ${title}`);
    expect([element.dirty, element.value]).toStrictEqual([true, { name: 'a' }]);
    expect(new Form(element.form.node, { appstruct: value, exact: true }).validate(posted(element))).toEqual({
      name: 'a',
    });
    element.reset();
    expect(JSON.stringify(element.value)).toBe(JSON.stringify(value));
  });

  it('takes the attribute before or after the value', async () => {
    const element = await mount(mapping({ a: string(), n: integer({ default: 3, missing: 3 }) }), {
      value: { a: 'x' },
    });
    expect(element.value).toEqual({ a: 'x', n: 3 });
    element.setAttribute('exact', '');
    expect(element.value).toStrictEqual({ a: 'x' });
    element.removeAttribute('exact');
    expect(element.value).toEqual({ a: 'x', n: 3 });
  });
});

describe('a loaded value that its widget would change', () => {
  it.each([
    ['a JSON Schema', fromJSONSchema(object({ run: text }))],
    ['any other schema', mapping({ run: string() })],
  ])('keeps its line breaks in a text area, under %s', async (_, schema) => {
    const element = await mount(schema, { value: { run: 'a\nb\n' } });
    expect(controlOf(element, 'run').localName).toBe('textarea');
    await setText(element, 'run', 'a\nc\n');
    expect(await submitted(element, { run: 'a\nb\n' })).toEqual({ run: 'a\nc\n' });
    element.value = { run: 'one' };
    await settled(element);
    expect(controlOf(element, 'run').localName).toBe('input');
  });

  it('is repaired as JSON, and a property that is not allowed is removed', async () => {
    const jsonSchema = object(
      { port: { type: 'integer' }, tls: object({ host: text }) },
      { additionalProperties: false },
    );
    const value = { port: '80', tls: true, prot: 1 };
    const element = await mount(undefined, { jsonSchema, value });
    await submit(element);
    expect(shownErrors(element)).toEqual({ port: 'Invalid value', tls: 'Invalid value' });
    expect(controlOf(element, 'port').value).toBe('"80"');
    await setText(element, 'port', '80');
    await setText(element, 'tls', '{ "host": "h" }');
    await submit(element);
    expect(shownErrors(element)).toEqual({ '__entries__.0.key': 'Not allowed here' });
    await expectElement(element).to.be.accessible();
    await press(element, 'Remove Entry 1');
    expect(fieldElement(element, '__entries__').querySelector('button')).toBeNull();
    expect(await submitted(element, value)).toEqual({ port: 80, tls: { host: 'h' } });
  });
});

it('shows a schema that extends its root in very many ways', async () => {
  const list = (pos: number) => ({ type: 'array', items: { allOf: [{ $ref: '#' }, object({ [`own${pos}`]: text })] } });
  const jsonSchema = object(Object.fromEntries(Array.from({ length: 55 }, (_, pos) => [`list${pos}`, list(pos)])));
  const value = { list54: [{ own54: 'x' }] };
  expect(await submitted(await mount(undefined, { jsonSchema, value }), value)).toEqual(value);
});

it('marks a field while a condition requires it', async () => {
  const jsonSchema = object({ card: text, cvc: text }, { dependentRequired: { card: ['cvc'] } });
  const element = await mount(undefined, { jsonSchema });
  const marks = [];
  for (const card of ['1', '']) {
    await setText(element, 'card', card);
    marks.push(controlOf(element, 'cvc').getAttribute('aria-required'));
  }
  expect(marks).toEqual(['true', null]);
});

it('awaits the async refinements of a Zod schema, and gives its dates and files', async () => {
  const schema = z.object({
    user: z.string().refine(async (name) => name !== 'root', 'Taken'),
    born: z.date(),
    photo: z.file().optional(),
  });
  const photo = new File(['x'], 'a.png');
  const element = await mount(schema, { value: { user: 'root', born: new Date('2001-02-03'), photo } });
  expect([controlOf(element, 'born').value, controlOf(element, 'photo').type]).toEqual(['2001-02-03', 'file']);
  expect(await element.validate()).toBe(false);
  await settled(element);
  expect(shownErrors(element)).toEqual({ user: 'Taken' });
  await setText(element, 'user', 'ann');
  await setText(element, 'born', '2001-02-04');
  expect((await submit(element))?.appstruct).toEqual({ user: 'ann', born: new Date('2001-02-04'), photo });
});
