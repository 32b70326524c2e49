import { expect as expectElement } from '@open-wc/testing';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { registerCatalogue, type SchemaFormElement } from 'limone-forms';
import { Form } from 'limone-forms/form';
import { fromJSONSchema } from 'limone-forms/json-schema';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { order, pydantic, settings } from '../interop/json-schema/samples.js';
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

const show = (jsonSchema: object, value?: unknown) => mount(undefined, { jsonSchema, value });
const labels = (within: Element) =>
  [...within.querySelectorAll('label, legend')].map((label) => label.textContent.trim());
const options = (element: SchemaFormElement, path: string) =>
  [...fieldElement(element, path).querySelectorAll('option')].map(({ text }) => text).filter(Boolean);

async function choose(element: SchemaFormElement, path: string, label: string): Promise<void> {
  const select = controlOf(element, path) as unknown as HTMLSelectElement;
  select.selectedIndex = [...select.options].findIndex(({ text }) => text === label);
  for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
  await settled(element);
}

async function press(element: SchemaFormElement, name: string, within: Element = element): Promise<void> {
  buttonNamed(within, name).click();
  await settled(element);
}

/** Submits, and checks that the result is plain JSON which Ajv accepts, and which a server reads from the post too. */
async function submitted(element: SchemaFormElement): Promise<unknown> {
  const appstruct = (await submit(element))?.appstruct;
  expect(shownErrors(element)).toEqual({});
  const schema = element.jsonSchema as object;
  const ajv = new Ajv2020({ strict: false, validateFormats: false, validateSchema: false });
  // The one keyword of the samples that 2020-12 spells otherwise is an `items` list.
  const modern = JSON.parse(JSON.stringify(schema).replace('"items":[', '"prefixItems":['));
  expect(ajv.validate(modern, appstruct) || ajv.errors).toBe(true);
  expect(JSON.parse(JSON.stringify(appstruct))).toStrictEqual(appstruct);
  expect(new Form(fromJSONSchema(schema)).validate(posted(element))).toEqual(appstruct);
  return appstruct;
}

describe('<schema-form> with a JSON Schema', () => {
  it('swaps fields by a chooser, by if, then and else, and by a dependency', async () => {
    const element = await show(order);
    expect(labels(element)).toEqual([
      'Email',
      'Delivery',
      'Country',
      'Coupon',
      'Payment',
      'Kind',
      'Number',
      'Postcode',
    ]);
    await setText(element, 'email', 'a@example.com');
    await setText(element, 'postcode', '1234 AB');
    await setText(element, 'coupon', 'X');
    await choose(element, 'country', 'United States');
    await choose(element, 'payment.__choice__', 'Transfer');
    expect(await submit(element)).toBeUndefined();
    expect(shownErrors(element)).toEqual({ 'payment.option2.iban': 'Required', zip: 'Required', source: 'Required' });
    await expectElement(element).to.be.accessible();

    await setText(element, 'payment.option2.iban', 'NL1');
    await setText(element, 'zip', '12345');
    await choose(element, 'source', 'mail');
    expect(await submitted(element)).toEqual({
      id: 'A-17',
      email: 'a@example.com',
      delivery: null,
      country: 'US',
      coupon: 'X',
      payment: { iban: 'NL1' },
      zip: '12345',
      source: 'mail',
    });
    await choose(element, 'country', 'Netherlands');
    expect(controlOf(element, 'postcode').value).toBe('1234 AB');
  });

  it('edits other properties as rows, and a tuple as fields', async () => {
    const element = await show(settings, { name: 'api', env: { HOME: '/' }, window: [1, 2] });
    await press(element, 'Add Entry');
    await setText(element, 'env.__entries__.1.key', 'HOME');
    await setText(element, 'env.__entries__.1.value', 'x');
    await submit(element);
    expect(shownErrors(element)).toEqual({ 'env.__entries__.1.key': 'Already in the list' });
    await expectElement(element).to.be.accessible();
    await setText(element, 'env.__entries__.1.key', 'USER');
    await setText(element, 'window.1', '5');
    expect(await submitted(element)).toEqual({
      name: 'api',
      port: 8080,
      'log-level': 'info',
      tls: false,
      env: { HOME: '/', USER: 'x' },
      window: [1, 5],
    });
  });

  it('asks for what a condition requires along with the rest, and takes it back', async () => {
    const element = await show(settings, { tls: true });
    await submit(element);
    expect(shownErrors(element)).toEqual({ name: 'Required', certificate: 'Required' });
    controlOf(element, 'tls').click();
    await settled(element);
    expect(shownErrors(element)).toEqual({ name: 'Required' });
  });

  it('grows a recursive schema on request', async () => {
    const element = await show(pydantic);
    expect(labels(element).filter((label) => label === 'Full Name')).toHaveLength(1);
    await setText(element, 'full_name', 'A');
    await press(element, 'Add Person');
    await setText(element, 'reports.0.full_name', 'B');
    await press(element, 'Add Deputy', fieldElement(element, 'reports.0'));
    await setText(element, 'reports.0.deputy.full_name', 'C');
    expect(await submitted(element)).toMatchObject({
      full_name: 'A',
      reports: [{ full_name: 'B', deputy: { full_name: 'C' } }],
    });
  });

  it("translates its own words, and not the schema's", async () => {
    registerCatalogue('eo', { Kind: 'Speco', Text: 'Teksto', Yes: 'Jes', Name: 'Nomo' });
    const element = await show({
      properties: { name: { type: ['string', 'array'] }, ok: { type: ['boolean', 'null'] } },
    });
    element.lang = 'eo';
    await expect.poll(() => labels(element)).toEqual(['Name', 'Speco', 'Ok']);
    expect(options(element, 'name.__choice__')).toEqual(['Teksto', 'List']);
    expect(options(element, 'ok')).toEqual(['Jes', 'No']);
  });

  it('warns of an unknown format, and refuses any other constraint that it cannot enforce', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(labels(await show({ properties: { phone: { type: 'string', format: 'phone' } } }))).toEqual(['Phone']);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('#/properties/phone/format'));
    warn.mockRestore();
    const element = await show({ properties: { a: { $ref: 'other.json' } } });
    expect(element.querySelector('[role=alert]')!.textContent).toContain('#/properties/a/$ref');
  });

  it('takes a Zod schema, with its own messages', async () => {
    const schema = z
      .object({ user: z.string().min(3, 'Three, please'), age: z.int().optional(), again: z.string() })
      .refine(({ user, again }) => user === again, { path: ['again'], error: 'Differs' });
    const element = await mount(schema, { value: { user: 'a', again: 'b', age: 3 } });
    await submit(element);
    expect(shownErrors(element)).toEqual({ user: 'Three, please' });
    await setText(element, 'user', 'ann');
    await submit(element);
    expect(shownErrors(element)).toEqual({ again: 'Differs' });
    await setText(element, 'again', 'ann');
    expect((await submit(element))?.appstruct).toEqual({ user: 'ann', age: 3, again: 'ann' });
  });
});
