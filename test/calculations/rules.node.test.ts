import { type Control, Form } from 'limone-forms/form';
import * as s from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import { Draft } from '../../src/form/drafts/draft.js';
import { Snapshot } from '../../src/form/tree/change/snapshot.js';
import { controlsOf } from '../support/posts.js';
import { Visit } from '../support/visit.js';

const errorsOf = (schema: s.SchemaNode, cstruct: unknown) => schema.safeDeserialize(cstruct).error?.asdict();
const withControl = (form: Form, name: string, text: string) =>
  form.controls().map((control): Control => (control[0] === name ? [name, text] : control));

describe('computeDefault', () => {
  const Article = s.mapping({ slug: s.string({ computeDefault: 'slug(title)' }), title: s.string() });
  const article = (appstruct?: object) => new Form(Article, { appstruct });
  const slugAfter = (form: Form, title: string) => (form.get('title').enter(title), form.get('slug').pstruct);

  it('follows until a person edits it, and again once they have emptied it', () => {
    const form = article();
    const slug = form.get('slug');
    expect([slugAfter(form, 'Hello World'), slug.dirty]).toEqual(['hello-world', false]);
    slug.enter('hello-world');
    expect(slugAfter(form, 'Other')).toBe('hello-world');
    slug.enter('');
    expect([slug.pstruct, form.value?.slug]).toEqual(['', 'other']);
    slug.leave();
    expect([slug.pstruct, slugAfter(form, 'Third')]).toEqual(['other', 'third']);
  });

  it('follows after a load only if the value is blank, or what its inputs give', () => {
    const loaded = [undefined, 'old', 'mine'].map((slug) => article({ title: 'Old', slug }));
    expect(loaded.map(({ dirty }) => dirty)).toEqual([false, false, false]);
    expect(loaded.map((form) => slugAfter(form, 'New'))).toEqual(['new', 'new', 'mine']);
    loaded[1]!.get('slug').enter('x');
    loaded[1]!.reset();
    expect(slugAfter(loaded[1]!, 'Newer')).toBe('newer');
  });

  it('goes on after a save, and after a change of widget', () => {
    const form = article();
    slugAfter(form, 'One');
    new Snapshot(form).commit();
    form.get('slug').widget = 'textArea';
    expect([form.dirty, slugAfter(form, 'Two')]).toEqual([false, 'two']);
  });

  it.each([
    ['following', undefined, undefined, 'later'],
    ['edited', undefined, 'mine', 'mine'],
    ['edited back to what was loaded', 'old', 'old', 'old'],
    ['emptied', 'mine', '', 'later'],
  ])('is still %s in a draft, and in a form that has received the post', (_, slug, typed, expected) => {
    const make = () => article({ title: 'Old', slug });
    const form = make();
    slugAfter(form, 'New');
    if (typed !== undefined) form.get('slug').enter(typed);
    const [restored, server] = [make(), make()];
    new Draft(restored).restore(JSON.parse(JSON.stringify(new Draft(form).take())));
    expect([restored.value, server.validate(form.controls())]).toEqual([form.value, form.value]);
    expect([slugAfter(restored, 'Later'), slugAfter(server, 'Later')]).toEqual([expected, expected]);
  });

  it('follows over the trips of a page with no script', async () => {
    const Post = s.mapping({ title: s.string(), slug: Article.get('slug'), body: s.string() });
    const visit = await Visit.to(() => new Form(Post));
    await visit.type('Title', 'First').press('Submit');
    await visit.type('Title', 'Second').press('Submit');
    expect(visit.control('Slug').attributes.value).toBe('second');
    await visit.type('Slug', 'mine').press('Submit');
    await visit.type('Title', 'Third').type('Body', 'Text').press('Submit');
    expect(visit.saved).toEqual({ title: 'Third', slug: 'mine', body: 'Text' });
  });

  it('lets a person untick a box', () => {
    const Gift = s.mapping({ age: s.integer(), adult: s.boolean({ computeDefault: 'age >= 18' }) });
    const form = new Form(Gift);
    form.get('age').enter('30');
    expect(new Form(Gift).validate(form.controls()).adult).toBe(true);
    form.get('adult').enter(undefined);
    expect([form.value?.adult, new Form(Gift).validate(form.controls()).adult]).toEqual([false, false]);
  });

  it('fills a blank in deserialize', () => {
    expect([{}, { slug: 'mine' }].map((own) => Article.deserialize({ title: 'A B', ...own }).slug)).toEqual([
      'a-b',
      'mine',
    ]);
  });
});

describe('requiredWhen', () => {
  const conditions = ['age < 18', { field: 'age', in: [17] }, ({ age }: { age: number }) => age < 18];

  it.each(conditions)('asks for a value while %s holds', async (requiredWhen) => {
    const Guest = s.mapping({ age: s.integer(), guardian: s.string({ requiredWhen, missingMsg: 'Name one' }) });
    expect(Guest.deserialize({ age: '18' })).toEqual({ age: 18, guardian: null });
    expect(errorsOf(Guest, { age: '17' })).toEqual({ guardian: 'Name one' });
    const form = new Form(Guest, { appstruct: { age: 17 } });
    expect([form.get('guardian').required, await form.check()]).toEqual([true, false]);
    form.get('age').enter('18');
    expect([form.get('guardian').required, form.errors]).toEqual([false, {}]);
  });

  it('serves for one of two, for a list, and beside a missing value', () => {
    const Contact = s.mapping({
      mail: s.string({ requiredWhen: '!phone' }),
      phone: s.string({ requiredWhen: '!mail' }),
      hours: s.sequence(s.string(), { requiredWhen: 'phone', missing: [] }),
      tries: s.integer({ requiredWhen: 'phone', missing: 0 }),
    });
    expect(errorsOf(Contact, {})).toEqual({ mail: 'Required', phone: 'Required' });
    expect(errorsOf(Contact, { phone: '1', hours: [] })).toEqual({ hours: 'Required', tries: 'Required' });
    expect(errorsOf(Contact, { phone: '1', hours: ['9'], tries: '0' })).toBeUndefined();
    expect(new Form(Contact).get('mail').required).toBe(true);
  });
});

describe('readonlyWhen', () => {
  const Bill = s.mapping({ amount: s.money({ readonlyWhen: 'paid', missing: null }), paid: s.boolean() });

  it('has a server ignore the posted value, also where it has none of its own', () => {
    const post = (appstruct: object, data: object) => new Form(Bill, { appstruct }).validate(controlsOf(data)).amount;
    expect(post({ amount: '5', paid: true }, { amount: '1', paid: 'true' })).toBe('5.00');
    expect(post({ paid: true }, { amount: 'junk', paid: 'true' })).toBeNull();
    expect(post({ amount: '5', paid: true }, { amount: '1' })).toBe('1.00');
  });

  it.each([undefined, { amount: '5' }])('keeps what a person typed before they locked it, in %j', (appstruct) => {
    const form = new Form(Bill, { appstruct });
    form.get('amount').enter('7');
    form.get('paid').enter('true');
    expect([form.get('amount').locked, form.value]).toEqual([true, { amount: '7.00', paid: true }]);
    expect(new Form(Bill, { appstruct }).validate(form.controls())).toEqual(form.value);
  });

  it('counts a lock that a default brings as loaded, also in a new row', () => {
    const Row = s.mapping({ fixed: s.boolean({ default: true }), n: s.integer({ default: 1, readonlyWhen: 'fixed' }) });
    const row = { fixed: 'true', n: '9' };
    expect(new Form(Row).validate(controlsOf(row)).n).toBe(1);
    expect(new Form(s.mapping({ rows: s.sequence(Row) })).validate(controlsOf({ rows: [row] })).rows[0].n).toBe(1);
  });

  it('shows the loaded value again when a loaded lock returns, and then gives back what was typed', () => {
    const form = new Form(Bill, { appstruct: { amount: '5', paid: true } });
    const amount = form.get('amount');
    form.get('paid').enter(undefined);
    amount.enter('7');
    form.get('paid').enter('true');
    expect([amount.locked, amount.pstruct, form.value?.amount]).toEqual([true, '5.00', '5.00']);
    form.get('paid').enter(undefined);
    expect([amount.locked, amount.pstruct]).toEqual([false, '7']);
  });

  it('covers all in a group or a list, and totals follow', () => {
    const Sheet = s.mapping({
      state: s.string({ widget: { type: 'default', readonly: true } }),
      rows: s.sequence(s.mapping({ n: s.integer() }), { readonlyWhen: { field: 'state', equals: 'closed' } }),
      total: s.integer({ compute: 'sum(rows.n)' }),
    });
    const appstruct = { state: 'closed', rows: [{ n: 1 }, { n: 2 }] };
    const form = new Form(Sheet, { appstruct });
    expect(form.get('rows.1.n').locked).toBe(true);
    for (const rows of [[], [{ n: '9' }], [{ n: '9' }, { n: '9' }, { n: '9' }]])
      expect(form.validate(controlsOf({ state: 'open', rows }))).toEqual({ ...appstruct, total: 3 });
  });

  it('gives each row its own value back, after rows were removed', () => {
    const Bills = s.mapping({ bills: s.sequence(Bill) });
    const appstruct = { bills: [{ amount: '1.00' }, { amount: '2.00', paid: true }] };
    const form = new Form(Bills, { appstruct });
    form.get('bills').removeRow(0);
    expect(new Form(Bills, { appstruct }).validate(withControl(form, 'amount', '0'))).toEqual({
      bills: [{ amount: '2.00', paid: true }],
    });
  });

  it('keeps what was typed on a page with no script', async () => {
    const visit = await Visit.to(() => new Form(Bill, { appstruct: { amount: '5' } }));
    await visit.type('Amount', '1').tick('Paid').press('Submit');
    await visit.press('Submit');
    expect(visit.saved).toEqual({ amount: '1.00', paid: true });
  });
});

describe('ensure', () => {
  const validator = s.ensure('departure > arrival', { msg: 'Leave after you arrive' });
  const Stay = s.mapping({ arrival: s.date({ missing: null }), departure: s.date({ validator }) });
  const backwards = { arrival: '2025-05-02', departure: '2025-05-01' };

  it('judges across fields, and passes while one is blank', () => {
    expect(errorsOf(Stay, backwards)).toEqual({ departure: 'Leave after you arrive' });
    expect(errorsOf(Stay, { departure: '2025-05-01' })).toBeUndefined();
  });

  it('loses its message when the other field is corrected', async () => {
    const form = new Form(Stay, { appstruct: backwards });
    expect(await form.check()).toBe(false);
    form.get('arrival').enter({ date: '2025-04-30' });
    expect(form.errors).toEqual({});
  });

  it('sees the children of its mapping, the rows of its list, and takes a function', () => {
    const row = s.mapping(
      { low: s.integer(), high: s.integer() },
      { validator: s.ensure('low < high && high <= top') },
    );
    const rows = s.sequence(row, { validator: s.ensure('sum(rows.low) == 3') });
    const Ranges = s.mapping({ top: s.integer({ validator: s.ensure(({ top }) => top !== 13) }), rows });
    expect(errorsOf(Ranges, { top: 5, rows: [{ low: 3, high: 5 }] })).toBeUndefined();
    expect(errorsOf(Ranges, { top: 4, rows: [{ low: 3, high: 5 }] })).toEqual({ 'rows.0': 'Invalid value' });
    expect(errorsOf(Ranges, { top: 13, rows: [] })).toEqual({ top: 'Invalid value', rows: 'Invalid value' });
  });
});
