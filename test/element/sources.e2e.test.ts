import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Form } from 'limone-forms/form';
import { fromJSONSchema } from 'limone-forms/json-schema';
import type { Page } from 'playwright';
import { beforeAll, describe, expect, it } from 'vitest';
import { openapi, order } from '../interop/json-schema/samples.js';
import { openPage, serve, standaloneFolder } from '../support/e2e.js';

const text = JSON.stringify({ type: 'mapping', children: [{ name: 'a', type: 'string', title: 'Größe' }] });
const utf16 = () => Buffer.from(`\ufeff${text}`, 'utf16le');
let url: string;
let page: Page;

beforeAll(async () => {
  url = await serve({
    folder: standaloneFolder,
    csp: "default-src 'self'",
    files: {
      'index.html': '<!doctype html><html lang="en"><script type="module" src="limone-forms.js"></script><body>',
      'bom.json': `\ufeff${text}`,
      'utf16le.json': utf16(),
      'utf16be.json': utf16().swap16(),
      'comma.json': '{\r\n  "type": "mapping",\r\n}',
      'typo.json': '{ "type": "maping" }',
      'order.json': JSON.stringify(order),
      'api.json': JSON.stringify(openapi),
    },
  });
  ({ page } = await openPage(url));
});

/** Shows markup, and gives its form's labels, its alert and the messages of its `error` events. */
function show(markup: string) {
  return page.evaluate(async (html) => {
    document.body.innerHTML = html;
    const element = document.querySelector('schema-form')!;
    const events: string[] = [];
    element.addEventListener('error', ({ message }) => events.push(message));
    await element.updateComplete;
    const labels = [...element.querySelectorAll('label')].map((label) => label.textContent);
    return { labels, events, alert: element.querySelector('.sf-notice')?.textContent };
  }, markup);
}

const fetching = (src: string) => show(`<schema-form src="${src}"></schema-form>`);

describe('<schema-form src>', () => {
  it.each(['bom.json', 'utf16le.json', 'utf16be.json'])('loads %s', async (name) => {
    expect(await fetching(name)).toEqual({ labels: ['Größe'], events: [] });
  });

  it.each([
    ['absent.json', 'HTTP 404 Not Found'],
    ['comma.json', 'Invalid JSON at line 3, column 1'],
    ['typo.json', 'Schema document, at the root (/type): unknown type "maping". Did you mean "mapping"?'],
    ['api.json', 'JSON Schema, at #: this is an OpenAPI document'],
  ])('shows and reports what is wrong with %s', async (name, problem) => {
    const told = expect.stringContaining(`${url}${name}: ${problem}`);
    expect(await fetching(name)).toEqual({ labels: [], events: [told], alert: told });
  });

  it('takes a fragment as the pointer of one schema', async () => {
    expect((await fetching('api.json#/components/schemas/Car')).labels).toEqual(['Kind', 'Plate', 'Note', 'Seats']);
  });

  it('submits for a JSON Schema what Node reads from the post', async () => {
    await fetching('order.json');
    await page.getByLabel('Email').fill('a@example.com');
    await page.getByLabel('Delivery').fill('2024-02-29');
    await page.getByLabel('Country').selectOption('Netherlands');
    await page.getByLabel('Number').fill('4111111111111111');
    const [value, controls] = await page.evaluate(
      () => [document.querySelector('schema-form')!.value, [...new FormData(document.forms[0])]] as const,
    );
    expect(value).toMatchObject({ delivery: '2024-02-29', country: 'NL', payment: { number: '4111111111111111' } });
    expect(new Form(fromJSONSchema(order)).validate(controls)).toEqual(value);
  });
});

it('gives the line and column of a mistake in a child script', async () => {
  const { alert } = await show('<schema-form><script type="application/json">{\n type: 1 }</script></schema-form>');
  expect(alert).toContain('line 2, column 2');
});

it('fetches the code for JSON Schema only when it meets one', async () => {
  ({ page } = await openPage(url));
  const hasCode = async () => {
    const names = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    const scripts = names.filter((name) => name.endsWith('.js')).map((name) => name.slice(url.length));
    return scripts.some((name) => readFileSync(join(standaloneFolder, name), 'utf8').includes('unevaluatedProperties'));
  };
  await fetching('bom.json');
  expect(await hasCode()).toBe(false);
  await fetching('order.json');
  expect(await hasCode()).toBe(true);
});
