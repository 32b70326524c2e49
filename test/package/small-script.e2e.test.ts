import type { Page } from 'playwright';
import { beforeAll, describe, expect, it } from 'vitest';
import { commonDocument } from './common-document.js';
import { openPage, serve, standaloneFolder } from '../support/e2e.js';

const scriptTag = (script: string) => `<script type="module" src="${script}.js"></script>`;
const pageWith = (...scripts: string[]) =>
  `<!doctype html><html lang="en"><title>Form</title>${scripts.map(scriptTag).join('')}<body>`;
const around = (...children: object[]) => ({ type: 'mapping', children });
const text = { name: 'a', type: 'string' };
const url = await serve({
  folder: standaloneFolder,
  csp: "default-src 'self'",
  files: {
    'schema-form.html': pageWith('schema-form'),
    'limone-forms.html': pageWith('limone-forms'),
    'both.html': pageWith('schema-form', 'limone-forms'),
    'plain.json': JSON.stringify(around(text)),
    'secret.json': JSON.stringify(around({ ...text, widget: 'password' })),
  },
});

const inline = (document: object, attributes = '', markup = '') =>
  `<schema-form ${attributes}><script type="application/json">${JSON.stringify(document)}</script>${markup}</schema-form>`;

/** The form's markup, less the ids, which are random. */
const look = (page: Page) =>
  page.evaluate(async () => {
    const element = document.querySelector('schema-form')!;
    await element.updateComplete;
    return element.querySelector('.sf-root')!.innerHTML.replace(/<!--.*?-->|sf\w{1,4}-\d+/g, '');
  });

const hasLoadedApi = (page: Page) =>
  page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => name.includes('/api-')));

let opened: Awaited<ReturnType<typeof openPage>>;

beforeAll(async () => void (opened = await openPage(`${url}schema-form.html`)));

async function show(script: string, markup: string) {
  await opened.page.goto(`${url}${script}.html`);
  opened.errors.length = 0;
  await opened.page.evaluate((html) => {
    localStorage.clear();
    sessionStorage.clear();
    document.body.innerHTML = html;
  }, markup);
  return opened;
}

/** Does the same with both scripts, demands the same of them, and gives that. The small one must not fetch the API. */
async function withBoth<T>(markup: string, use: (page: Page) => Promise<T>) {
  const run = async (script: string) => {
    const { page, errors } = await show(script, markup);
    return { result: await use(page), errors: [...errors], hasApi: await hasLoadedApi(page) };
  };
  const small = await run('schema-form');
  expect(small).toEqual({ result: small.result, errors: [], hasApi: false });
  expect(await run('limone-forms')).toEqual({ ...small, hasApi: true });
  return small.result;
}

describe('schema-form.js', () => {
  it('fetches Markdown, the plain wording, a review and the history only for a form that has them', async () => {
    const parts = ['markdown-template', 'plain-wording', 'review', 'history'];
    const fetched = async (markup: string) => {
      const { page } = await show('schema-form', markup);
      await look(page);
      const names = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
      return parts.filter((part) => names.some((name) => name.includes(`/${part}-`)));
    };
    expect(await fetched(inline({ ...around(text), widget: 'wizard' }))).toEqual([]);
    const widget = { type: 'wizard', review: true, history: true };
    const guided = { ...around({ ...text, title: { markdown: '*A*' } }), widget };
    expect(await fetched(inline(guided, 'wording="plain"'))).toEqual(parts);
  });

  it('fetches the code for calculations only for a document that has some', async () => {
    const hasFetched = (page: Page) =>
      page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => name.includes('/calculations-')));
    const plain = await show('schema-form', inline(around(text)));
    await look(plain.page);
    expect(await hasFetched(plain.page)).toBe(false);
    const loud = await withBoth(
      inline(around(text, { name: 'b', type: 'string', compute: 'upper(a)' })),
      async (page) => {
        await page.getByLabel('A').fill('ys');
        return [await page.getByLabel('B').textContent(), await hasFetched(page)];
      },
    );
    expect(loud).toEqual(['YS', true]);
  });

  it.each(['en', 'de'])('shows, checks and submits a document in "%s"', async (lang) => {
    const result = await withBoth(inline(commonDocument, `lang="${lang}"`), async (page) => {
      const looks = [await look(page)];
      const submitted = page.evaluate(
        () =>
          new Promise((resolve) =>
            document.addEventListener('form-submit', ({ detail }) =>
              resolve({
                appstruct: JSON.parse(JSON.stringify(detail.appstruct)),
                post: [...new FormData(document.forms[0])],
              }),
            ),
          ),
      );
      await page.fill('[name=age]', '300');
      await page.fill('[name=rank] >> nth=1', 'x');
      await page.click('[data-sf-action=add]');
      await page.click('[type=submit]');
      looks.push(await look(page));
      const entries = {
        'sf-text-input [name=name] >> nth=0': 'Ann',
        '[name=age]': '41',
        '[name=rank] >> nth=1': '',
        '[name=friend]': 'Bo',
      };
      for (const [selector, value] of Object.entries(entries)) await page.fill(selector, value);
      await page.check('[value=red]');
      await page.click('[type=submit]');
      return { looks, ...((await submitted) as { appstruct: object }) };
    });
    expect(result.looks[1]).toContain('Too old');
    expect(result.appstruct).toMatchObject({ name: 'Ann', age: 41, fee: '2500.00', friends: ['Bo'] });
  });

  it.each([
    ['a src', '<schema-form src="plain.json"></schema-form>', 'name="a"'],
    ['a read-only form', inline(commonDocument, 'readonly'), 'At home'],
    ['a layout of the page', inline(around(text), '', '<schema-field path="a"></schema-field>'), 'name="a"'],
    ['a condition', inline(around(text, { name: 'b', type: 'string', when: { field: 'a' } })), 'hidden'],
    ['a date format', inline(around({ name: 'a', type: 'date', format: '%d.%m.%Y', default: '2024-02-03' })), 'date'],
    ['a mask', inline(around({ ...text, widget: { type: 'textInput', mask: '99-9' } })), '__-_'],
    ['a lazy widget', inline(around({ name: 'a', type: 'fileData' })), 'type="file"'],
    ['a src with a further widget', '<schema-form src="secret.json"></schema-form>', 'type="password"'],
    ['a JSON Schema', inline({ type: 'object', properties: { a: { type: 'string' } } }), 'name="a"'],
    ['a wrong document', inline(around({ name: 'a', type: 'strng' })), 'Did you mean "string"?'],
    ['a wrong widget', inline(around({ ...text, widget: 'texArea' })), 'Did you mean "textArea"?'],
    ['a wrong path', inline(around(text), '', '<schema-field path="b"></schema-field>'), 'no field "b"'],
  ])('shows the same as limone-forms.js for %s', async (_, markup, shown) => {
    expect(await withBoth(markup, look)).toContain(shown);
  });

  it('sets widgets in the order of the calls, and keeps what was typed', async () => {
    const result = await withBoth(inline(around(text)), async (page) => {
      await page.fill('[name=a]', 'kept');
      await page.evaluate(() => {
        for (let count = 20; count--;) document.querySelector('schema-form')!.setWidgets({ a: 'password' });
        document.querySelector('schema-form')!.setWidgets({ a: 'textArea' });
      });
      await look(page);
      return page.inputValue('textarea');
    });
    expect(result).toBe('kept');
  });

  it("posts by ajax and shows the server's message", async () => {
    const result = await withBoth(inline(around(text), 'ajax action="save"'), async (page) => {
      await page.route('**/save', (route) => route.fulfill({ json: { errors: { a: 'Taken' } }, status: 422 }));
      await page.fill('[name=a]', 'x');
      await page.click('[type=submit]');
      const shown = await page.textContent('.sf-error');
      // The browser logs the refusal.
      expect(opened.errors.splice(0)).toEqual([expect.stringContaining('422')]);
      return shown;
    });
    expect(result).toEqual('Taken');
  });

  it('brings a draft back', async () => {
    const markup = inline(around(text, { name: 'b', type: 'sequence', children: [text] }), 'draft="one"');
    const result = await withBoth(markup, async (page) => {
      await look(page);
      await page.click('[data-sf-action=add]');
      await page.fill('[name=a] >> nth=1', 'kept');
      await page.reload();
      await page.evaluate((html) => void (document.body.innerHTML = html), markup);
      await look(page);
      return page.evaluate(() => document.querySelector('schema-form')!.cstruct);
    });
    expect(result).toMatchObject({ b: ['kept'] });
  });

  it('has every method of a form and of its nodes', async () => {
    const result = await withBoth(inline(around(text)), async (page) => {
      await look(page);
      return page.evaluate(async () => {
        const { form } = document.querySelector('schema-form')!;
        const posted = form.validate([['a', 'x']]);
        form.setWidgets({ a: 'password' });
        return [
          posted,
          form.get('a').values.a,
          form.node.flatten(posted),
          await form.node.bind().deserializeAsync(posted),
        ];
      });
    });
    expect(result).toEqual([{ a: 'x' }, 'x', { a: 'x' }, { a: 'x' }]);
  });

  it('reports each keystroke after a script has read the values around a field', async () => {
    const changes = await withBoth(inline(around(text, { name: 'b', type: 'string' })), async (page) => {
      await look(page);
      const paths = await page.evaluateHandle(() => {
        const element = document.querySelector('schema-form')!;
        const seen = [element.form.get('b').values.a ?? 'none'];
        element.addEventListener('form-change', ({ detail }) => seen.push(detail.path));
        return seen;
      });
      await page.locator('[name=a]').pressSequentially('xyz');
      return paths.jsonValue();
    });
    expect(changes).toEqual(['none', 'a', 'a', 'a']);
  });

  it.each(['schema-form', 'both'])('exports nothing, and shares its classes with the API in %s.html', async (name) => {
    const { page, errors } = await show(name, inline(around(text)));
    await page.fill('[name=a]', 'kept');
    // As text, which Vitest does not rewrite.
    const found = await page.evaluate(`(async () => {
      const [small, api] = await Promise.all([import('./schema-form.js'), import('./limone-forms.js')]);
      const element = document.querySelector('schema-form');
      element.setWidgets({ a: new api.TextAreaWidget() });
      return [Object.keys(small), element instanceof api.SchemaFormElement, element.form instanceof api.Form];
    })()`);
    expect(found).toEqual([[], true, true]);
    expect([await page.inputValue('textarea'), errors]).toEqual(['kept', []]);
  });
});
