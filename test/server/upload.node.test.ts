// The server's side of fields that talk to it while a person works.
import { Form } from 'limone-forms/form';
import { csrfToken, deferred, drop, fileData, mapping, schemaFromJSON, sequence, string } from 'limone-forms/schema';
import { handleUpload, renderForm } from 'limone-forms/server';
import { describe, expect, it } from 'vitest';
import invoice from '../../demo/examples/8-real-forms/invoice.json';
import { Visit } from '../support/visit.js';

describe('handleUpload', () => {
  const owner = deferred((_, { user }: { user: string }) => user);
  const widget = { type: 'fileUpload', upload: '/files', accept: '.txt', maxSize: 10, owner };
  const schema = mapping({
    token: csrfToken(),
    plain: fileData({ missing: drop }),
    lines: sequence(mapping({ 'a.b': sequence(fileData(), { widget }) })),
  });
  const formOf = (user: string, locale = 'en') => new Form(schema.bind({ user, csrfToken: 'secret' }), { locale });

  function upload(parts: object = {}, options = {}, locale?: string) {
    const body = new FormData();
    const all = { token: 'secret', field: 'lines.*.a.b', file: new File(['hello'], 'a.txt'), ...parts };
    for (const [name, value] of Object.entries(all)) if (value) body.append(name, value);
    return handleUpload(
      formOf('ada', locale),
      new Request('http://shop.test/files', { method: 'POST', body }),
      options,
    );
  }

  it("keeps a file for its owner's post", async () => {
    const { uid } = (await upload()) as { uid: string };
    const post = { token: 'secret', lines: [{ 'a.b': [{ uid }] }] };
    const [file] = formOf('ada').validatePstruct(post).lines[0]!['a.b'];
    expect([file!.filename, await file!.file!.text()]).toEqual(['a.txt', 'hello']);
    expect(() => formOf('bo').validatePstruct(post)).toThrow(/no longer available/);
  });

  it.each([
    [{ token: 'wrong' }, /expired/],
    [{ token: '' }, /expired/],
    [{ field: 'plain' }, /wrong kind/],
    [{ field: 'lines' }, /wrong kind/],
    [{ field: '' }, /wrong kind/],
    [{ file: 'text' }, /wrong kind/],
    [{ file: new File(['x'], 'a.exe') }, /not of an accepted type/],
    [{ file: new File(['far too long'], 'a.txt') }, /larger than/],
  ])('refuses %o', async (parts, error) => {
    expect(await upload(parts)).toEqual({ error: expect.stringMatching(error) });
  });

  it("holds the limit on the body, in the form's language", async () => {
    expect(await upload({}, { maxBodySize: 50 }, 'de')).toEqual({ error: expect.stringMatching(/größer als/) });
  });
});

it("looks up an uploader's own uids in the store, but none that could be a path", () => {
  const asked: string[] = [];
  const tmpstore = { get: (uid: string) => (asked.push(uid), { uid, filename: 'a.txt' }), set() {} };
  const schema = mapping({ doc: fileData({ widget: { type: 'fileUpload', upload: '/files', tmpstore } }) });
  const read = (uid: string) => new Form(schema).validatePstruct({ doc: { uid } }).doc;
  expect(read('Key_7.txt')).toEqual({ uid: 'Key_7.txt', filename: 'a.txt' });
  for (const uid of ['..', '../a', 'a/b', 'a\\b', 'a\n']) expect(() => read(uid)).toThrow(/no longer available/);
  expect(asked).toEqual(['Key_7.txt']);
});

describe('a combobox with a source, drawn on a server', () => {
  const draw = (source: unknown, readonly = false) =>
    renderForm(
      new Form(mapping({ who: string({ widget: { type: 'combobox', source } }) }), {
        appstruct: { who: 'c_42' },
        readonly,
      }),
    );
  const optionsIn = (page: string) =>
    [...page.matchAll(/<option[^>]*>\s*([^<\s][^<]*?)\s*</g)].map(([, label]) => label);
  const source = (_: string, { labelsFor }: { labelsFor?: string[] }) =>
    labelsFor ? [['c_42', 'Acme Tools']] : { results: [['c_7', 'Birch']], more: true };

  it('offers the first page of a function, and labels the loaded value', async () => {
    expect(optionsIn(await draw(source))).toEqual(['Birch', 'Acme Tools']);
    expect(await draw(source, true)).toContain('>Acme Tools<');
  });

  it.each(['/customers', () => Promise.reject(new Error('down'))])(
    'keeps the value with no label (%#)',
    async (one) => {
      expect(optionsIn(await draw(one))).toEqual(['c_42']);
    },
  );
});

it("takes the gallery's invoice with no script", async () => {
  const visit = await Visit.to(() => new Form(schemaFromJSON(invoice)));
  visit.choose('Bill to', 'Acme Tools').attach('Attachments', [new File(['hello'], 'terms.txt')]);
  await visit.type('Quantity', '10').press('Add an item');
  expect(visit.textsOf('sf-total')).toEqual(['€ 1,109.60', '€ 221.92', '€ 1,331.52']);
  await visit.type('Description', 'Soil', 2).type('Price', '1,000', 2).press('Submit');
  expect(visit.saved).toMatchObject({
    details: { customer: 'c_42' },
    total: '2531.52',
    attachments: [{ filename: 'terms.txt', size: 5 }],
  });
});
