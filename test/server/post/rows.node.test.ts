import fc from 'fast-check';
import { bootstrapTemplates } from 'limone-forms/bootstrap';
import { Form } from 'limone-forms/form';
import { fromJSONSchema } from 'limone-forms/json-schema';
import { boolean, decimal, drop, integer, lazy, mapping, sequence, string } from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import { fuzz } from '../../support/fuzz.js';
import { Visit } from '../../support/visit.js';

const tagsIn = (widget = {}) =>
  mapping({ name: string(), tags: sequence(string({ name: 'tag' }), { widget: { type: 'sequence', ...widget } }) });

describe.each([
  ['built-in', undefined],
  ['Bootstrap', bootstrapTemplates],
])('rows in the %s templates', (_, templates) => {
  const open = (widget?) =>
    Visit.to(() => new Form(tagsIn(widget), { appstruct: { tags: ['a', 'b', 'c'] }, templates }));

  it('are added, with what was typed, no message, and the focus in the new row', async () => {
    const visit = await open();
    expect(await visit.type('Tag 2', 'B').press('Add Tag')).toBe('again');
    expect([visit.texts, visit.focusedName]).toEqual([['', 'a', 'B', 'c', ''], 'Tag 4']);
    expect(visit.page.html).not.toContain('Required');
  });

  it('are removed, and the focus goes to the next, the last, and then to Add', async () => {
    const visit = await open();
    const focused: unknown[] = [];
    for (const name of ['Remove Tag 2', 'Remove Tag 2', 'Remove Tag 1']) {
      await visit.press(name);
      focused.push([visit.focusedName, visit.texts.join('')]);
    }
    expect(focused).toEqual([
      ['Remove Tag 2', 'ac'],
      ['Remove Tag 1', 'a'],
      ['Add Tag', ''],
    ]);
  });

  it('are moved, and the focus goes with them', async () => {
    const visit = await open({ orderable: true });
    await visit.press('Move down Tag 1');
    expect([visit.texts.join(''), visit.focusedName]).toEqual(['bac', 'Move down Tag 2']);
    await visit.press('Move down Tag 2');
    expect([visit.texts.join(''), visit.focusedName]).toEqual(['bca', 'Move up Tag 3']);
    await visit.type('Name', 'N').pressEnter();
    expect(visit.saved).toEqual({ name: 'N', tags: ['b', 'c', 'a'] });
  });
});

describe('a round trip', () => {
  it('keeps the messages that still hold, also in a row that moves, and brings no new one', async () => {
    const visit = await Visit.to(() => new Form(tagsIn({ orderable: true }), { appstruct: { tags: ['a', 'b'] } }));
    await visit.type('Tag 2', '').press('Submit');
    expect(visit.messages).toEqual(['Required', 'Required']);
    await visit.type('Name', 'Ada').type('Tag 1', '').press('Move up Tag 2');
    const invalid = visit.labels.filter((label) => visit.control(label).has('aria-invalid'));
    expect([invalid, visit.focusedName]).toEqual([['Tag 1'], 'Move down Tag 1']);
  });

  it('keeps text as it was typed, readable or not', async () => {
    const schema = mapping({ sums: sequence(decimal({ name: 'sum' })) });
    const visit = await Visit.to(() => new Form(schema, { appstruct: { sums: ['1', '2'] }, locale: 'de' }));
    await visit.type('Sum 1', '1.234').type('Sum 2', '1,2,x').press('Sum hinzufügen');
    await visit.press('Sum 3 entfernen');
    expect([visit.texts, visit.messages]).toEqual([['1.234', '1,2,x'], []]);
    await visit.type('Sum 2', '0,5').pressEnter();
    expect(visit.saved).toEqual({ sums: ['1234', '0.5'] });
  });

  it('changes the list that was meant, in nested lists with odd names', async () => {
    const inner = sequence(boolean({ name: 'flag' }), { name: 'flags' });
    const schema = mapping({ 'a/b:c': sequence(inner, { title: 'Odd' }), '0': sequence(string(), { title: 'Zero' }) });
    const appstruct = {
      'a/b:c': [
        [false, true],
        [true, false, true],
      ],
      0: ['x'],
    };
    const visit = await Visit.to(() => new Form(schema, { appstruct }));
    await visit.press('Remove Flag 1', 1);
    await visit.press('Add Flag', 0);
    expect(visit.focused).toBe(visit.control('Flag 3'));
    await visit.press('Add Flags');
    expect(visit.focused).toBe(visit.button('Add Flag', 2));
    await visit.press('Submit');
    expect(visit.saved).toEqual({ 'a/b:c': [[false, true, false], [false, true], []], 0: ['x'] });
  });

  it('works in a form that is a list', async () => {
    const visit = await Visit.to(() => new Form(sequence(integer({ name: 'n' })), { appstruct: [1] }));
    await visit.press('Add N');
    await visit.type('N 2', '2').pressEnter();
    expect(visit.saved).toEqual([1, 2]);
  });

  it.each([
    ['add:tags', { maxLen: 2 }],
    ['remove:tags/0', { minLen: 2 }],
    ['up:tags/1', {}],
    ['up:tags/0', { orderable: true }],
    ['remove:tags/0', { readonly: true }],
    ['add:tags', { attributes: { disabled: true } }],
    ['add:tags', { attributes: { readonly: true } }],
    ...[
      'remove:tags/9',
      'add:name',
      'remove:name',
      'remove:',
      'close:name',
      'close:',
      'detach:name',
      'add:__proto__',
      '',
      'x',
    ].map((action) => [action, {}] as [string, object]),
  ])('does nothing for %s, which a page with %j does not offer', async (action, widget) => {
    const visit = await Visit.to(() => new Form(tagsIn(widget), { appstruct: { name: 'N', tags: ['a', 'b'] } }));
    expect(await visit.send([...visit.page.post(), ['__action__', action]])).toBe('again');
    await visit.press('Submit');
    expect(visit.saved).toEqual({ name: 'N', tags: ['a', 'b'] });
  });
});

describe.each(['sequence', 'table'])('the rows of a %s', (type) => {
  const Line = mapping(
    {
      id: integer({ widget: 'hidden', missing: drop }),
      code: string({ missing: drop, widget: { type: 'textInput', readonly: true } }),
      owner: string({ missing: drop, widget: { type: 'textInput', attributes: { disabled: true } } }),
      count: integer({ default: 0 }),
    },
    { name: 'line', unknown: 'preserve' },
  );
  const schema = mapping({ lines: sequence(Line, { widget: { type, orderable: true } }) });
  // Two have the same read-only value, and only what is never posted tells them apart.
  const stored = ['A', 'A', 'B'].map((code, id) => ({ id, code, owner: `o${id}`, count: id, unseen: id }));

  it('keep what was loaded into them through any buttons', async () => {
    const step = fc.tuple(fc.constantFrom('add', 'remove', 'up', 'down', 'type'), fc.nat(9));
    const property = fc.asyncProperty(fc.array(step, { maxLength: 7 }), async (steps) => {
      const visit = await Visit.to(() => new Form(schema, { appstruct: { lines: stored } }));
      const lines: { count: number }[] = structuredClone(stored);
      for (const [kind, n] of steps) {
        const pos = n % lines.length;
        const to = pos + (kind === 'up' ? -1 : 1);
        if (kind === 'add') {
          lines.push({ count: 0 });
          await visit.press('Add Line');
          expect(visit.focused).toBe(visit.control('Count', -1));
        } else if (!lines.length) continue;
        else if (kind === 'type') visit.type('Count', `${(lines[pos]!.count += 10)}`, pos);
        else if (kind === 'remove') {
          lines.splice(pos, 1);
          await visit.press(`Remove Line ${pos + 1}`);
        } else if (lines[to]) {
          lines.splice(to, 0, ...lines.splice(pos, 1));
          await visit.press(`Move ${kind} Line ${pos + 1}`);
        }
      }
      await visit.pressEnter();
      expect(visit.saved).toEqual({ lines });
    });
    await fc.assert(property, fuzz(15));
  });
});

it('opens and closes the groups of a recursive schema', async () => {
  const Person = mapping({ name: string(), boss: lazy(() => Person, { missing: drop }) });
  const visit = await Visit.to(() => new Form(Person, { appstruct: { name: 'A' } }));
  await visit.press('Add Boss');
  expect(visit.focused).toBe(visit.control('Name', 1));
  await visit.type('Name', 'B', 1).press('Add Boss');
  await visit.type('Name', 'C', 2).press('Submit');
  expect(visit.saved).toEqual({ name: 'A', boss: { name: 'B', boss: { name: 'C' } } });
  await visit.press('Remove Boss', 0);
  expect([visit.texts, visit.focusedName]).toEqual([['A', 'B'], 'Add Boss']);
  await visit.press('Submit');
  expect(visit.saved).toEqual({ name: 'A', boss: { name: 'B' } });
});

describe('JSON under exact', () => {
  const text = { type: 'string' };
  const schema = fromJSONSchema({
    type: 'object',
    properties: {
      name: text,
      url: text,
      strict: { type: 'boolean' },
      tls: { type: 'object', properties: { key: text } },
      hosts: { type: 'array', items: { type: 'object', title: 'Host', properties: { port: { type: 'integer' } } } },
    },
    additionalProperties: text,
  });
  const open = (appstruct) => Visit.to(() => new Form(schema, { appstruct, exact: true }));

  it('gains and loses just the properties that a person adds and removes', async () => {
    const visit = await open({
      name: 'a',
      strict: false,
      hosts: [
        { port: 1, x: 1 },
        { port: 2, x: 2 },
      ],
    });
    await visit.press('Remove Name');
    expect(visit.focusedName).toBe('Add property');
    await visit.press('Remove Strict');
    await visit.type('Url', 'u').press('Add Tls');
    await visit.press('Remove Host 1');
    await visit.press('Submit');
    expect(visit.saved).toEqual({ url: 'u', tls: {}, hosts: [{ port: 2, x: 2 }] });
  });

  it('gains `false` and `[]` by their buttons, and keeps a box that was ticked and then unticked', async () => {
    const visit = await open({});
    await visit.press('Add Strict');
    expect(visit.focusedName).toBe('Strict');
    await visit.press('Add Hosts');
    await visit.press('Submit');
    expect(visit.saved).toEqual({ strict: false, hosts: [] });
    await visit.tick('Strict').press('Remove Hosts');
    await visit.tick('Strict', false).press('Submit');
    expect(visit.saved).toEqual({ strict: false });
  });

  it('takes a property again that was removed, and one that the schema does not name', async () => {
    const visit = await open({ name: 'a' });
    await visit.press('Remove Name');
    await visit.type('Name', 'b').press('Add Entry');
    visit.focused!.attributes.value = 'mine';
    await visit.type('Value', 'v').press('Submit');
    expect(visit.saved).toEqual({ name: 'b', mine: 'v' });
  });
});
