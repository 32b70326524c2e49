import { Ajv2020 } from 'ajv/dist/2020.js';
import { makeContentType } from 'limone-forms/content';
import { Form } from 'limone-forms/form';
import { toJSONSchema } from 'limone-forms/json-schema';
import * as s from 'limone-forms/schema';
import { describe, expect, expectTypeOf, it } from 'vitest';
import { Visit } from '../support/visit.js';
import { invoiceDocument, twoLines } from './invoice.js';

describe('a content type', () => {
  const line = s.mapping({ quantity: s.integer(), cost: s.money({ compute: 'quantity * price' }) });
  const Order = makeContentType(
    s.mapping({
      total: s.money({ compute: 'sum(lines.cost)', validator: s.range(0, 100) }),
      dearest: s.money({
        compute: ({ lines }: { lines: { cost: string }[] }) => Math.max(...lines.map(({ cost }) => +cost)),
      }),
      price: s.money(),
      lines: s.sequence(line),
      reason: s.string({ requiredWhen: 'total > 50' }),
      code: s.string({ computeDefault: '"N" + count(lines)' }),
    }),
    'Order',
  );
  const order = () => new Order({ price: '2.00', total: '1.00', lines: [{ quantity: 3, cost: '1.00' }] });

  it('computes anew, whatever it is given', () => {
    const made = order();
    expect(made.appstruct()).toMatchObject({ total: '6.00', lines: [{ cost: '6.00' }], reason: null, code: 'N1' });
    made.deserializeUpdate({ total: '0.01', price: '3' });
    made.updateFromAppstruct({ dearest: '0.01' });
    expect([made.total, made.dearest, made.lines[0]!.cost]).toEqual(['9.00', '9.00', '9.00']);
    expect(() => (made.total = '1.00')).toThrow('"total" is computed.');
  });

  it('follows a change in a row, and of the rows', () => {
    const made = order();
    const [first] = made.lines;
    first!.quantity = 4;
    made.lines.push({ quantity: 1, cost: null });
    expect([made.total, first!.cost, made.lines[1]!.cost]).toEqual(['10.00', '8.00', '2.00']);
    made.lines.length = 0;
    expect([made.total, made.dearest, made.code]).toEqual(['0.00', null, 'N1']);
  });

  it('refuses a change that breaks a rule about a result, and takes all of it back', () => {
    const made = order();
    expect(() => (made.lines[0]!.quantity = 30)).toThrow('reason: Required');
    made.reason = 'Stock';
    expect(() => (made.price = '40.00')).toThrow('total: 120.00 is greater');
    expect(made.appstruct()).toEqual({ ...order().appstruct(), reason: 'Stock' });
  });

  it('keeps a rule across fields', () => {
    const Stay = makeContentType(
      s.mapping({ from: s.date(), to: s.date({ validator: s.ensure('to > from') }) }),
      'Stay',
    );
    const stay = Stay.deserialize({ from: '2025-05-01', to: '2025-05-02' });
    expect(() => (stay.from = stay.to)).toThrow('to: Invalid value');
  });
});

describe('a schema document', () => {
  it('is written as it was read', () => {
    const extra = { type: 'string', computeDefault: 'upper(kind)', when: 'rate > 1', requiredWhen: { field: 'rate' } };
    const validators = [{ type: 'ensure', test: 'a != kind', msg: 'No' }];
    const branch = {
      name: 'one',
      type: 'mapping',
      children: [{ name: 'a', ...extra, readonlyWhen: 'tax', validators }],
    };
    const children = [...invoiceDocument.children!, { name: 'v', type: 'variant', tag: 'kind', children: [branch] }];
    const document = { ...invoiceDocument, children };
    expect(s.schemaToJSON(s.schemaFromJSON(document))).toEqual(document);
  });

  it('refuses a wrong expression, and cannot hold a function', () => {
    const children = [{ name: 'a', type: 'money', compute: 'a +' }];
    expect(() => s.schemaFromJSON({ type: 'mapping', children })).toThrow(s.SchemaDocumentError);
    expect(() => s.schemaToJSON(s.mapping({ a: s.money({ compute: () => 1 }) }))).toThrow('/children/0/compute');
  });
});

describe('toJSONSchema', () => {
  const inputs = {
    age: s.integer({ missing: null }),
    kind: s.string({ missing: null }),
    ok: s.boolean({ missing: null }),
  };
  const samples = [undefined, 0, 17, 18].flatMap((age) =>
    [undefined, 'a', 'b'].flatMap((kind) =>
      [undefined, true, false].flatMap((ok) => [undefined, 'x'].map((it) => JSON.stringify({ age, kind, ok, it }))),
    ),
  );

  it.each([
    'age < 18',
    '!(age >= 18)',
    'age',
    'kind != "a" && ok',
    '!(age > 17 && kind == "a") || !ok',
    'includes(["a", "c"], kind) || age == null',
  ])('accepts what deserialize does under %s', (expression) => {
    for (const option of ['when', 'requiredWhen']) {
      const schema = s.mapping({ ...inputs, it: s.string({ [option]: expression }), n: s.integer({ compute: 'age' }) });
      const accepts = new Ajv2020({ strict: false }).compile(toJSONSchema(schema));
      const verdicts = (judge: (json: unknown) => boolean) => samples.filter((text) => judge(JSON.parse(text)));
      expect(verdicts(accepts)).toEqual(verdicts((json) => schema.safeDeserialize(json).ok));
    }
  });

  it('marks a result as read-only, and reports what it cannot say', () => {
    const Sum = s.mapping({ a: s.integer(), b: s.integer({ compute: 'a' }), c: s.string({ requiredWhen: 'b > 1' }) });
    const reported: string[] = [];
    const written = toJSONSchema(Sum, { onUnsupported: ({ pointer }) => reported.push(pointer) });
    expect(written).toMatchObject({ properties: { b: { readOnly: true } }, required: ['a'] });
    expect(reported).toEqual(['#/properties/c']);
    expectTypeOf<s.Appstruct<typeof Sum>>().toEqualTypeOf<{ a: number; b: number | null; c: string | null }>();
  });
});

describe('a page with no script', () => {
  it('shows the results in its language, and has them worked out again at each trip', async () => {
    const Invoice = s.schemaFromJSON(invoiceDocument);
    const visit = await Visit.to(() => new Form(Invoice, { appstruct: twoLines, locale: 'de', buttons: ['go'] }));
    expect(visit.textsOf('sf-computed')).toEqual(['0,30', '10,00', '12,26', '10,30', '1,96']);
    await visit.type('Quantity', '10000').type('Item', '').press('Go');
    expect(visit.textsOf('sf-computed')).toEqual(['1.000,00', '10,00', '1.201,90', '1.010,00', '191,90']);
    await visit.type('Item', 'Nails').press('Go');
    expect(visit.saved).toMatchObject({ total: '1201.90' });
  });
});

it('leaves a schema class its child or method named compute', () => {
  class Plan extends s.MappingSchema {
    compute = s.integer();
    requiredWhen = s.string();
  }
  class Cart extends s.MappingSchema {
    plan = new Plan();
    compute() {
      return 'own';
    }
  }
  const form = new Form(new Cart(), { appstruct: { plan: { compute: 2, requiredWhen: 'now' } } });
  expect([form.value, new Plan().compute.name]).toEqual([{ plan: { compute: 2, requiredWhen: 'now' } }, 'compute']);
});
