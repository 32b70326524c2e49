import { Form } from 'limone-forms/form';
import { fromJSONSchema, toJSONSchema } from 'limone-forms/json-schema';
import { describe, expect, it } from 'vitest';
import { fuzz } from '../../support/fuzz.js';
import { FORMATTED, generator, seeded } from './generate.js';
import { ajvs, errorsOf, forAjv } from './support.js';

const { seed, numRuns } = fuzz(100);
const VALUES = 12;

/** Numbers and booleans have text as their cstruct, so text in their place is not a correctly typed value. */
function isRetyped(given: unknown, read: unknown): boolean {
  if (typeof given !== 'object' || !given || typeof read !== 'object' || !read) return typeof given !== typeof read;
  return Object.entries(given).some(([key, member]) => isRetyped(member, (read as Record<string, unknown>)[key]));
}

describe.each(['07', '2019', '2020'] as const)('generated schemas of draft %s', (draft) => {
  function eachSample(visit: (schema: object, values: unknown[], accepts: (value: unknown) => boolean) => void) {
    const next = generator(seeded(seed + Number(draft)), draft);
    for (let run = 0; run < numRuns; run++) {
      const { schema, value } = next();
      const compiled = ajvs[draft].compile(forAjv(schema));
      visit(schema, Array.from({ length: VALUES }, value), compiled);
      ajvs[draft].removeSchema(compiled.schema);
    }
  }

  it('accept and refuse what Ajv does, in a node and in a form', { timeout: numRuns * 400 }, () => {
    const counts = { accepted: 0, refused: 0, retyped: 0, submitted: 0 };
    eachSample((schema, values, accepts) => {
      const node = fromJSONSchema(schema);
      for (const value of values) {
        const hint = `${JSON.stringify(value)} against ${JSON.stringify(schema)}`;
        const result = node.safeDeserialize(value);
        if (accepts(value)) {
          counts.accepted++;
          expect(errorsOf(node, value), hint).toEqual({});
          expect(result.value, hint).toEqual(value);
          const form = new Form(node, { appstruct: value });
          const shown = form.value;
          if (shown === undefined) continue;
          counts.submitted++;
          expect(accepts(shown), `${JSON.stringify(shown)} from ${hint}`).toBe(true);
          expect(new Form(node, { appstruct: value }).validate(form.controls()), hint).toEqual(shown);
        } else if (result.ok) {
          counts.retyped++;
          expect(isRetyped(value, result.value) && accepts(result.value), hint).toBe(true);
        } else counts.refused++;
      }
    });
    if (import.meta.env.VITE_FUZZ_FACTOR) console.log(draft, counts);
    const total = numRuns * VALUES;
    expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(total / 4);
    expect(counts.retyped).toBeLessThan(total / 100);
    // A form has no way to show some valid values, such as an empty text that is required.
    expect(counts.submitted).toBeGreaterThan(counts.accepted * 0.85);
  });

  it('mean the same when they are written back as 2020-12', { timeout: numRuns * 400 }, () => {
    eachSample((schema, values, accepts) => {
      const written = forAjv(toJSONSchema(fromJSONSchema(schema)));
      expect(
        values.map((value) => ajvs[2020].validate(written, value)),
        JSON.stringify(schema),
      ).toEqual(values.map((value) => accepts(value)));
      ajvs[2020].removeSchema(written);
    });
  });
});

it.each(Object.entries(FORMATTED))('judges the format %s as Ajv does', (format, texts) => {
  const schema = { type: 'string', format };
  const node = fromJSONSchema(schema);
  expect(texts.map((text) => node.safeDeserialize(text).ok)).toEqual(
    texts.map((text) => ajvs[2020].validate(schema, text)),
  );
});
