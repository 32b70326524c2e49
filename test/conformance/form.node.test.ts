import { Form, ValidationFailure } from 'limone-forms/form';
import { schemaFromJSON } from 'limone-forms/schema';
import { describe, it } from 'vitest';
import { type Case, encode, expectOutcome, type Outcome, readCases } from './cases.js';
import deform from './deform.jsonl?raw';
import differences from './differences.jsonl?raw';

function validate(schema: Case['schema'], controls: unknown): Outcome {
  try {
    return { value: encode(new Form(schemaFromJSON(schema)).validate(controls as string[][])) };
  } catch (thrown) {
    if (thrown instanceof ValidationFailure) return { errors: thrown.errors };
    throw thrown;
  }
}

describe.each(Object.entries({ deform, differences }))('%s.jsonl', (_, text) => {
  const cases = readCases(text).filter(({ runs }) => runs.some(({ op }) => op === 'validate'));

  it.each(cases)('line $line', ({ schema, runs }) => {
    for (const run of runs) if (run.op === 'validate') expectOutcome(run, validate(schema, run.input));
  });
});
