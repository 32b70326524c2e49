// What a page with no script gains, keeps and loses on its way to the server and back.
import fc from 'fast-check';
import { FileUploadWidget, Form } from 'limone-forms/form';
import { fromJSONSchema } from 'limone-forms/json-schema';
import {
  boolean,
  choicesBy,
  decimal,
  drop,
  fileData,
  lazy,
  length,
  loadChoicesBy,
  mapping,
  oneOf,
  sequence,
  string,
  variant,
} from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import { fuzz } from '../../support/fuzz.js';
import { Visit } from '../../support/visit.js';

const open = (schema, options?) => Visit.to(() => new Form(schema, options));
const ticked = (field: string) => ({ field, equals: true });
const tags = () => sequence(string({ name: 'tag', missing: drop }));
const CHANGED = 'The form has changed to fit your answers. Check it, and send it again.';
const file = (name: string, text = name) => new File([text], name, { type: 'text/plain' });

describe('a field that a condition reveals', () => {
  const Order = mapping({ name: string(), ships: boolean(), street: string({ when: ticked('ships') }) });

  it('is shown, with the focus, before it is called required', async () => {
    const visit = await open(Order);
    expect(await visit.tick('Ships').press('Submit')).toBe('again');
    expect([visit.messages, visit.notices, visit.focusedName]).toEqual([[], [CHANGED], 'Street']);
    await visit.type('Name', 'Ada').press('Submit');
    expect([visit.outcome, visit.notices]).toMatchObject([{ errors: { street: 'Required' } }, []]);
  });

  it('is shown before it is saved with a value that nobody has seen', async () => {
    const schema = mapping({ ships: boolean(), street: string({ when: ticked('ships'), default: 'Main' }) });
    const visit = await open(schema);
    expect([await visit.tick('Ships').press('Submit'), visit.texts]).toEqual(['again', ['Main']]);
    await visit.press('Submit');
    expect(visit.saved).toEqual({ ships: true, street: 'Main' });
  });

  it('is shown by Update, which never saves and is only in such forms', async () => {
    const visit = await open(Order, { appstruct: { name: 'Ada' } });
    expect([await visit.press('Update the form'), visit.focusedName]).toEqual(['again', 'Update the form']);
    await visit.tick('Ships').press('Update the form');
    expect([visit.focusedName, visit.notices]).toEqual(['Street', []]);
    expect((await open(mapping({ tags: tags() }))).page.html).not.toContain('Update');
  });

  it('holds nothing up if there is nothing to see, or if it goes', async () => {
    const schema = mapping({
      ships: boolean(),
      via: string({ when: ticked('ships'), default: 'post', widget: 'hidden' }),
    });
    const visit = await open(schema);
    await visit.tick('Ships').press('Submit');
    expect(visit.saved).toEqual({ ships: true, via: 'post' });
    const other = await open(Order, { appstruct: { name: 'A', ships: true, street: 'S' } });
    await other.tick('Ships', false).press('Submit');
    expect(other.saved).toEqual({ name: 'A', ships: false });
  });

  it('holds up a save only once if the template never draws it', async () => {
    const schema = mapping({ ships: boolean(), note: string({ when: ticked('ships'), missing: '' }) });
    const visit = await open(schema, { templates: { mapping: (view) => view.child(view.field.get('ships')) } });
    expect([await visit.tick('Ships').press('Submit'), await visit.press('Submit')]).toEqual(['again', 'valid']);
  });

  it('is found in its own row', async () => {
    const Guest = mapping({ eats: boolean(), diet: string({ when: ticked('eats') }) }, { name: 'guest' });
    const schema = mapping({ guests: sequence(Guest, { widget: 'table' }) });
    const visit = await open(schema, { appstruct: { guests: [{ eats: true, diet: 'fish' }, { eats: false }] } });
    await visit.tick('Eats', true, 1).press('Submit');
    expect([visit.focused === visit.control('Diet', 1), visit.texts]).toEqual([true, ['fish', '']]);
  });
});

describe('a field that its condition hides', () => {
  it('remembers its text, rows and file over several trips, and saves none of them', async () => {
    const parcel = mapping({ kilos: decimal(), tags: tags(), label: fileData() }, { when: ticked('ships') });
    const visit = await open(mapping({ ships: boolean({ default: true }), parcel }), { locale: 'de' });
    await visit
      .type('Kilos', '1.234')
      .attach('Label', [file('a.txt')])
      .press('Tag hinzufügen');
    await visit.type('Tag 1', 'x').tick('Ships', false).press('Formular aktualisieren');
    await visit.pressEnter();
    expect([visit.labels, visit.saved]).toEqual([['Ships'], { ships: false }]);
    expect([await visit.tick('Ships').pressEnter(), visit.texts]).toEqual(['again', ['1.234', 'x']]);
    await visit.pressEnter();
    expect(visit.saved).toMatchObject({
      parcel: { kilos: '1234', tags: ['x'], label: { filename: 'a.txt', size: 5 } },
    });
  });

  it('does so in a schema that holds itself', async () => {
    const Step = mapping({ name: string(), more: boolean(), next: lazy(() => Step, { when: ticked('more') }) });
    const visit = await open(Step, { appstruct: { name: 'a', more: true, next: { name: 'b', more: false } } });
    await visit.type('Name', 'B', 1).tick('More', false).press('Update the form');
    await visit.tick('More').press('Update the form');
    expect(visit.texts).toEqual(['a', 'B']);
  });

  it('takes any notes without harm', async () => {
    const fixed = string({ widget: { type: 'textInput', readonly: true } });
    const schema = mapping({ ships: boolean(), box: mapping({ fixed, tags: tags() }, { when: ticked('ships') }) });
    const entry = fc.letrec((tie) => ({
      entry: fc.record(
        {
          name: fc.constantFrom('box', 'fixed', 'tags', 'tag'),
          kind: fc.constantFrom('sf-text-input', 7),
          value: fc.jsonValue({ maxDepth: 1 }),
          fields: fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie('entry'), { maxLength: 2 })),
          rows: fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie('entry'), { maxLength: 2 })),
        },
        { requiredKeys: ['name'] },
      ),
    })).entry;
    const notes = fc.oneof(
      fc.string(),
      fc.json(),
      entry.map((draft) => JSON.stringify({ box: { hidden: { draft, files: draft } } })),
    );
    const property = fc.asyncProperty(notes, async (text) => {
      const visit = await open(schema, { appstruct: { box: { fixed: 'F', tags: [] } } });
      expect(await visit.send([...visit.tick('Ships').page.post(), ['__page__', text]])).toBe('again');
      expect(visit.textsOf('sf-value')).toEqual(['F']);
    });
    await fc.assert(property, fuzz(30));
  });
});

describe('calculations', () => {
  it('are brought up to date by Update and by the buttons of rows', async () => {
    const Line = mapping({ price: decimal() }, { name: 'line' });
    const schema = mapping({ lines: sequence(Line), total: decimal({ compute: 'sum(lines.price)' }) });
    const visit = await open(schema, { appstruct: { lines: [{ price: '1' }, { price: '2' }] } });
    await visit.type('Price', '10').press('Update the form');
    expect(visit.textsOf('sf-value')).toEqual(['12']);
    await visit.press('Remove Line 2');
    expect(visit.textsOf('sf-value')).toEqual(['10']);
  });

  it('show that a field has been unlocked before it is required, and locked before its text is dropped', async () => {
    const schema = mapping({ same: boolean({ default: true }), street: string({ readonlyWhen: 'same' }) });
    const visit = await open(schema, { appstruct: { same: true, street: 'Main' } });
    expect([await visit.tick('Same', false).press('Submit'), visit.focusedName]).toEqual(['again', 'Street']);
    expect([await visit.type('Street', 'High').tick('Same').press('Submit'), visit.texts]).toEqual(['again', ['Main']]);
    await visit.press('Submit');
    expect(visit.saved).toEqual({ same: true, street: 'Main' });
  });
});

describe('a variant', () => {
  it('shows the new branch first, and keeps the two fields of one name apart', async () => {
    const pay = variant('kind', {
      card: mapping({ number: string() }),
      bank: mapping({ number: string(), bic: string() }),
    });
    const visit = await open(mapping({ pay }), { appstruct: { pay: { kind: 'card', number: '1' } } });
    expect(await visit.type('Number', '4111').choose('Kind', 'Bank').press('Submit')).toBe('again');
    expect([visit.texts, visit.messages, visit.focusedName]).toEqual([['', ''], [], 'Number']);
    await visit.type('Number', 'DE89').choose('Kind', 'Card').press('Update the form');
    await visit.press('Submit');
    expect(visit.saved).toEqual({ pay: { kind: 'card', number: '4111' } });
  });

  it('of a JSON Schema does so too', async () => {
    const oneOf = [
      { type: 'string', title: 'Text' },
      { type: 'array', title: 'List', items: { type: 'integer', title: 'Port' } },
    ];
    const visit = await open(fromJSONSchema({ type: 'object', properties: { on: { oneOf } } }), {
      appstruct: { on: 'x' },
      exact: true,
    });
    expect(await visit.choose('Kind', 'List').press('Submit')).toBe('again');
    await visit.press('Add Port');
    await visit.type('Port 1', '80').press('Submit');
    expect(visit.saved).toEqual({ on: [80] });
  });
});

describe.each([
  ['choicesBy', (table) => ({ validator: choicesBy('land', table) })],
  ['loadChoicesBy', (table) => ({ asyncValidator: loadChoicesBy('land', async ({ land }) => table[`${land}`] ?? []) })],
])('the choices of %s', (_, rule) => {
  const city = string(rule({ DE: ['Bonn', 'Other'], FR: ['Nice', 'Other'] }));
  const schema = mapping({ land: string({ validator: oneOf(['DE', 'FR']) }), city });

  it('are shown before one is asked for', async () => {
    const visit = await open(schema);
    expect(await visit.choose('Land', 'DE').press('Submit')).toBe('again');
    expect([visit.messages, visit.focusedName]).toEqual([[], 'City']);
    expect(await visit.choose('City', 'Bonn').choose('Land', 'FR').press('Submit')).toBe('again');
    expect(await visit.press('Submit')).toBe('invalid');
    await visit.choose('City', 'Other').choose('Land', 'DE').press('Submit');
    expect(visit.saved).toEqual({ land: 'DE', city: 'Other' });
  });
});

describe('files', () => {
  const Mail = mapping({
    subject: string(),
    cover: fileData({ missing: drop, widget: new FileUploadWidget({ maxSize: 100 }) }),
    files: sequence(fileData(), { widget: 'fileUpload', missing: drop }),
    tags: tags(),
  });
  const contents = (files) => Promise.all(files.map((one) => one.file.text()));

  it('survive a row button and a refusal, and can be added to and removed', async () => {
    const visit = await open(Mail);
    await visit
      .attach('Cover', [file('c.txt')])
      .attach('Files', [file('1.txt'), file('2.txt')])
      .press('Add Tag');
    expect([await visit.attach('Files', [file('3.txt')]).press('Submit'), visit.notices]).toEqual(['invalid', []]);
    await visit.press('Remove 2.txt');
    expect(visit.focusedName).toBe('Files');
    await visit.type('Subject', 'S').press('Submit');
    const { cover, files } = visit.saved as { cover: unknown; files: unknown[] };
    expect(await contents([cover, ...files])).toEqual(['c.txt', '1.txt', '3.txt']);
  });

  it('lose the one that Remove names, and not the one that was chosen in its place', async () => {
    const visit = await open(Mail, { appstruct: { subject: 'S', cover: { filename: 'old.txt', uid: '7' } } });
    await visit.attach('Cover', [file('new.txt')]).press('Remove old.txt');
    await visit.press('Submit');
    expect(visit.saved).toMatchObject({ cover: { filename: 'new.txt' } });
    await visit.press('Remove new.txt');
    await visit.press('Submit');
    expect(visit.saved).toEqual({ subject: 'S', tags: [] });
  });

  it('say at once why one was not taken, and let it be removed', async () => {
    const visit = await open(Mail, { appstruct: { subject: 'S' } });
    await visit.attach('Cover', [file('big.txt', 'x'.repeat(101))]).press('Add Tag');
    expect(visit.messages).toEqual(['"big.txt" is larger than 0.1 kB']);
    await visit.press('Remove big.txt');
    await visit.press('Submit');
    expect(visit.saved).toEqual({ subject: 'S', tags: [] });
  });

  it('are asked for again where no store keeps them', async () => {
    const cover = fileData({ missing: drop, widget: new FileUploadWidget({ tmpstore: null }) });
    const visit = await open(mapping({ cover, tags: tags() }));
    await visit.attach('Cover', [file('c.txt')]).press('Add Tag');
    expect(visit.notices).toEqual(['This could not be kept, so enter it again: Cover']);
    expect(await visit.press('Submit')).toBe('invalid');
  });
});

describe('a password', () => {
  const AGAIN = 'This could not be kept, so enter it again: Password';
  const password = (options = {}) => string({ widget: 'password', missing: drop, ...options });

  it('is never written back, and a save without it waits once', async () => {
    const visit = await open(mapping({ password: password(), tags: tags() }));
    await visit.type('Password', 'hunter2').press('Add Tag');
    expect(visit.page.html).not.toContain('hunter2');
    await visit.press('Add Tag');
    expect([visit.notices, visit.focusedName]).toEqual([[AGAIN], 'Tag 2']);
    expect([await visit.press('Submit'), visit.focusedName]).toEqual(['again', 'Password']);
    expect(visit.notices).toEqual(['Nothing has been saved yet. Check the form, and send it again.', AGAIN]);
    await visit.press('Submit');
    expect(visit.saved).toEqual({ tags: [] });
  });

  it('that was typed over a stored one is asked for again too', async () => {
    const schema = mapping({ password: string({ widget: { type: 'password', redisplay: true } }), tags: tags() });
    const visit = await open(schema, { appstruct: { password: 'stored', tags: [] } });
    await visit.type('Password', 'hunter2').press('Add Tag');
    expect([await visit.press('Submit'), visit.focusedName]).toEqual(['again', 'Password']);
  });

  it('is saved at once when it is typed again', async () => {
    const visit = await open(mapping({ password: password(), tags: tags() }));
    await visit.type('Password', 'hunter2').press('Add Tag');
    await visit.type('Password', 'hunter2').press('Submit');
    expect([visit.saved, visit.notices]).toEqual([{ password: 'hunter2', tags: [] }, []]);
  });

  it('is not carried by a field that is hidden', async () => {
    const visit = await open(
      mapping({ locks: boolean({ default: true }), password: password({ when: ticked('locks') }) }),
    );
    await visit.type('Password', 'hunter2').tick('Locks', false).press('Update the form');
    expect(visit.page.html).not.toContain('hunter2');
  });

  it.each(['en', 'de'])('leaves on show the field that it has revealed, in %s', async (locale) => {
    const old = string({ widget: 'password', validator: length({ min: 3 }), when: ({ password }) => !!password });
    const visit = await open(mapping({ password: password(), old }), { locale });
    expect([await visit.type('Password', 'hunter2').pressEnter(), visit.focusedName]).toEqual(['again', 'Old']);
    await visit.type('Password', 'hunter2').type('Old', 'x').pressEnter();
    expect([visit.labels, visit.messages.length]).toEqual([['Password', 'Old'], 1]);
    await visit.type('Password', 'hunter2').type('Old', 'xyz').pressEnter();
    expect(visit.saved).toEqual({ password: 'hunter2', old: 'xyz' });
  });
});
