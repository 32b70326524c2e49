// A server keeps plain rows without fields. Nobody may be able to tell, so each case is run with and without that.
import fc from 'fast-check';
import { type Control, defaultWidgets, type Field, Form, TextInputWidget, ValidationFailure } from 'limone-forms/form';
import * as sf from 'limone-forms/schema';
import { handlePost, renderForm } from 'limone-forms/server';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { fuzz } from '../support/fuzz.js';
import { controlsOf } from '../support/posts.js';

const { drop, integer, limits, mapping, sequence, string, tuple } = sf;
const values = ['a', 'b'];

/** A schema, and what a page might post for it. */
interface Kind {
  make(options?: object): sf.SchemaNode;
  posts: fc.Arbitrary<unknown>;
}

const leaf = (make: (options: never) => unknown, own: object, ...posts: unknown[]): Kind => ({
  make: (options) => make({ ...own, ...options } as never) as sf.SchemaNode,
  posts: fc.constantFrom(...posts),
});
const texts = ['a', ' b ', 'a\r\nb', 'a\u200b', '\u200b'];
const plainLeaves = [
  leaf(string, {}, ...texts),
  leaf(string, { missing: drop }, 'a', '', undefined),
  leaf(string, { allowEmpty: true }, 'a', ''),
  leaf(string, { default: 'a\u200b' }, ...texts),
  leaf(string, { default: 'a\nb' }, ...texts),
  leaf(string, { default: 'old', widget: { type: 'textInput', mask: '99' } }, 'old', '12'),
  leaf(string, { preparer: (text: string) => `${text}!`, widget: 'textArea' }, ...texts),
  leaf(string, { validator: sf.oneOf(values) }, ...values),
  leaf(string, { validator: (_: unknown, text: string, { values }: sf.ValidationContext) => text !== values.x }, 'b'),
  leaf(string, { default: 'b', widget: { type: 'radioChoice', values: ['a', { value: 'b', disabled: true }] } }, 'b'),
  leaf(string, { widget: 'hidden' }, 'a'),
  leaf(integer, { validator: sf.range(0, 9) }, '1', ' 07'),
  leaf(sf.money, {}, '1,234.50'),
  leaf(sf.boolean, {}, 'true', 'false', undefined),
  leaf(sf.date, { default: sf.Temporal.PlainDate.from('2024-02-03') }, { date: '2024-02-03' }, { date: '2025-01-01' }),
  leaf(sf.dateTime, {}, { date: '2024-02-03', time: '16:05' }),
  leaf(sf.set, { widget: { type: 'checkboxChoice', values }, missing: drop }, [], values, undefined),
];
const otherLeaves = [
  ...[{ readonly: true }, { attributes: { readonly: true } }, { attributes: { disabled: true } }].map((options) =>
    leaf(string, { default: 'a', widget: { type: 'textInput', ...options } }, ...values),
  ),
  leaf(string, { widget: 'password' }, 'secret'),
  leaf(string, { widget: { type: 'textInput', attributes: { autocomplete: 'cc-number' } } }, '1\u200b'),
  leaf(string, { when: ({ x }: sf.Values) => x === 'a' }, 'b', undefined),
];
const junk = fc.constantFrom<unknown>(undefined, '', 'z', [], ['a'], {}, { a: 'a' }, new File(['a'], 'a.txt'));
const spoiled = ({ posts }: Kind) => fc.oneof({ weight: 25, arbitrary: posts }, junk);

const usually = (...others: object[]) =>
  fc.oneof({ weight: 2, arbitrary: fc.constant({}) }, fc.constantFrom(...others));
const groupOptions = usually(
  { missing: drop },
  { widget: { type: 'default', readonly: true } },
  { widget: 'columns' },
  { validator: (_: unknown, value: object) => Object.values(value)[0] !== 'b' },
);
const listOptions = usually(
  { missing: drop },
  { widget: { type: 'sequence', minLen: 1, maxLen: 3 } },
  { widget: { type: 'sequence', minLen: 2 } },
  { widget: { type: 'sequence', attributes: { readonly: true } } },
  { validator: sf.length({ max: 2 }) },
  { when: ({ x }: sf.Values) => x === 'a' },
);

const groupOf = (group: typeof mapping | typeof tuple, a: Kind, b: Kind, own: object): Kind => ({
  make: (options) => (group as typeof mapping)({ a: a.make(), b: b.make() }, { ...own, ...options }),
  posts: fc.oneof({ weight: 6, arbitrary: fc.record({ a: spoiled(a), b: spoiled(b) }) }, fc.constant({})),
});
const listOf = (row: Kind, own: object): Kind => ({
  make: (options) => sequence(row.make(), { ...own, ...options }),
  posts: fc.array(spoiled(row), { maxLength: 4 }),
});

const kinds = fc.letrec<{ any: Kind; group: Kind; list: Kind }>((tie) => ({
  any: fc.oneof(
    { maxDepth: 2 },
    { weight: 12, arbitrary: fc.constantFrom(...plainLeaves) },
    { weight: 1, arbitrary: fc.constantFrom(...otherLeaves) },
    { weight: 3, arbitrary: tie('group') },
    { weight: 1, arbitrary: tie('list') },
  ),
  group: fc.tuple(fc.constantFrom(mapping, tuple), tie('any'), tie('any'), groupOptions).map((of) => groupOf(...of)),
  list: fc.tuple(fc.oneof(tie('any'), tie('group')), listOptions).map((of) => listOf(...of)),
}));

/** What is `undefined` is not posted. */
const controlsFor = (data: object): Control[] => controlsOf(withoutUndefined(data) as object);

function withoutUndefined(data: unknown): unknown {
  if (typeof data !== 'object' || data instanceof Blob) return data;
  const entries = Object.entries(data!).filter(([, part]) => part !== undefined);
  const kept = entries.map(([name, part]) => [name, withoutUndefined(part)]);
  return Array.isArray(data) ? kept.map(([, part]) => part) : Object.fromEntries(kept);
}

function postsFor(list: Kind): fc.Arbitrary<Control[]> {
  const whole = fc.record({ x: fc.constantFrom(...values), list: spoiled(list) }).map(controlsFor);
  const broken = fc.tuple(whole, fc.nat()).map(([post, at]) => post.toSpliced(at % post.length, 1));
  const notes = JSON.stringify([
    [['list', 0], 'held back'],
    [['list', 1, 'a'], 'held back'],
    [['list'], [1, 0, -1]],
  ]);
  const noted = whole.map((post): Control[] => [...post, ['__notes__', notes]]);
  return fc.oneof({ weight: 10, arbitrary: whole }, broken, noted);
}

const ways = {
  validate: (form: Form, post: Control[]) => form.validate(post),
  validateAsync: (form: Form, post: Control[]) => form.validateAsync(post),
  handlePost: (form: Form, post: Control[]) => handlePost(form, post as never),
};

/** What an application may do before a post, or between that and its first look at the rows. */
const steps = {
  nothing: () => {},
  reset: (form: Form) => form.reset(),
  addRow: (form: Form) => form.get('list').addRow(),
  setErrors: (form: Form) => form.setErrors({ 'list.1': 'Taken' }),
  check: (form: Form) => form.check(),
  readonly: (form: Form) => form.configure({ readonly: true }),
  exact: (form: Form) => form.configure({ exact: true }),
  rowWidget: (form: Form) => form.setWidgets({ 'list.*': { type: 'default', readonly: true } }),
  listWidget: (form: Form) => form.setWidgets({ list: { type: 'sequence', minLen: 3 } }),
  postAgain: (form: Form, post: Control[]) => form.validate(post),
};

const keyOf = <T extends object>(table: T) => fc.constantFrom(...(Object.keys(table) as (keyof T)[]));

async function outcomeOf(run: () => unknown): Promise<unknown> {
  try {
    return { value: await run() };
  } catch (error) {
    if (!(error instanceof ValidationFailure)) throw error;
    return { errors: error.errors, cstruct: error.cstruct };
  }
}

function unmadeIn(form: Form): number {
  let count = 0;
  form.walk((field) => (count += field.unmadeRows?.length ?? 0));
  return count;
}

/** A widget with a `receive` of its own is not plain, and a form that was reset is no longer as it was made. */
function takeShortcutsAway(form: Form): void {
  form.walk(({ widget }) => Object.assign(widget, { receive: widget.receive }));
  form.reset();
}

function stateOf(field: Field): unknown {
  const { path, pstruct, initial, absent, dirty, errorText, required, members } = field;
  return { path, pstruct, initial, absent, dirty, errorText, required, members: members.map(stateOf) };
}

const usualLimits = { ...limits };
afterEach(() => void Object.assign(limits, usualLimits));

it('gives what a field for every row gives, and leaves the form the same', async () => {
  const cases = kinds.list.chain((list) =>
    fc.record({
      list: fc.constant(list),
      earlier: fc.option(postsFor(list), { freq: 2 }),
      isLoaded: fc.boolean(),
      post: postsFor(list),
      settings: usually({}, { exact: true }, { readonly: true }, { wire: 'deform' }),
      limit: usually({}, { fields: 6 }, { unposted: 0 }, { rows: 3 }),
      way: keyOf(ways),
      prelude: fc.option(keyOf(steps), { freq: 2 }),
      sequel: keyOf(steps),
    }),
  );
  let shortcuts = 0;
  const property = fc.asyncProperty(cases, async (given) => {
    const { list, earlier, isLoaded, post, settings, limit, way, prelude, sequel } = given;
    Object.assign(limits, usualLimits);
    const schema = mapping({ x: string(), list: list.make() });
    const loaded = isLoaded && earlier && (await outcomeOf(() => new Form(schema).validate(earlier)));
    const options = { ...settings, appstruct: (loaded as { value?: unknown } | null)?.value };
    const run = async (prepare = (form: Form): unknown => form) => {
      const form = new Form(schema, options);
      if (prelude) await outcomeOf(() => steps[prelude](form, earlier ?? post));
      prepare(form);
      Object.assign(limits, limit);
      const outcome = await outcomeOf(() => ways[way](form, post));
      const unmade = unmadeIn(form);
      await outcomeOf(() => steps[sequel](form, earlier ?? post));
      Object.assign(limits, usualLimits);
      const { value, cstruct, errors } = form;
      return { unmade, seen: { outcome, value, cstruct, errors, state: stateOf(form), html: await renderForm(form) } };
    };
    const plain = await run();
    const general = await run(takeShortcutsAway);
    expect(general.unmade).toBe(0);
    expect(plain.seen).toEqual(general.seen);
    if (plain.unmade) shortcuts++;
  });
  const parameters = fuzz(400);
  await fc.assert(property, parameters);
  expect(shortcuts).toBeGreaterThan(parameters.numRuns / 10);
}, 600_000);

describe('a list of plain rows', () => {
  const peopleOf = (name: sf.SchemaNode = string()) => mapping({ people: sequence(mapping({ name, age: integer() })) });
  const people = [
    { name: 'Ada', age: '36' },
    { name: 'Bo', age: '7' },
  ];
  const post = controlsOf({ people });

  it.each(Object.keys(ways) as (keyof typeof ways)[])(
    'has no fields after %s, until they are asked for',
    async (way) => {
      const form = new Form(peopleOf().set('token', sf.csrfToken()).bind({ csrfToken: 't' }));
      await ways[way](form, [...post, ['token', 't']]);
      expect(unmadeIn(form)).toBe(2);
      expect(form.get('people.1.name').pstruct).toBe('Bo');
      expect(unmadeIn(form)).toBe(0);
    },
  );

  it('has each value received, prepared and validated once', () => {
    const receive = vi.spyOn(TextInputWidget.prototype, 'receive');
    const [preparer, validator] = [vi.fn((text: string) => text), vi.fn()];
    const form = new Form(peopleOf(string({ preparer, validator })));
    form.validate(post);
    expect(form.cstruct).toEqual({ people });
    expect([receive, preparer, validator].map(({ mock }) => mock.calls.length)).toEqual([4, 2, 2]);
    receive.mockRestore();
  });

  it("gives an application's widget the field of each row", () => {
    class Numbered extends TextInputWidget {
      override deserialize(field: Field): unknown {
        return field.path.join('.');
      }
    }
    const earlier = new Form(peopleOf());
    defaultWidgets.set(sf.StringType, new Numbered());
    const later = new Form(peopleOf());
    defaultWidgets.delete(sf.StringType);
    expect(later.validate(post).people.map(({ name }) => name)).toEqual(['people.0.name', 'people.1.name']);
    expect(earlier.validate(post).people.map(({ name }) => name)).toEqual(['Ada', 'Bo']);
  });

  it('shows what was posted, whatever becomes of the pstruct, the result and the schema', () => {
    const schema = peopleOf();
    const form = new Form(schema);
    const pstruct = { people: structuredClone(people) };
    form.validatePstruct(pstruct).people[0]!.name = 'Changed';
    pstruct.people.pop()!.name = 'Changed';
    schema.get('people').children[0]!.insert(0, string({ name: 'title' }));
    expect(form.cstruct).toMatchObject({ people });
  });
});
