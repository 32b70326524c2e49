import { Invalid, schemaFromJSON, schemaToJSON } from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import { decode, encode, expectOutcome, type Outcome, readCases } from './cases.js';
import colander from './colander.jsonl?raw';
import differences from './differences.jsonl?raw';

function outcomeOf(call: () => unknown): Outcome {
  try {
    return { value: encode(call()) };
  } catch (error) {
    if (error instanceof Invalid) return { errors: error.asdict() };
    throw error;
  }
}

describe.each([
  ['colander.jsonl', colander],
  ['differences.jsonl', differences],
])('%s', (_, text) => {
  for (const { line, why = '', schema, runs } of readCases(text)) {
    const calls = runs.filter(({ op }) => op !== 'validate');
    if (!calls.length) continue;
    it(`line ${line} ${why}`, () => {
      const node = schemaFromJSON(schema);
      // The copy shows that writing a document loses nothing that these calls depend on.
      for (const subject of [node, schemaFromJSON(schemaToJSON(node))]) {
        for (const run of calls) {
          expectOutcome(
            run,
            outcomeOf(() => subject[run.op as 'serialize'](decode(run.input))),
          );
        }
      }
    });
  }
});

it('has all the answers recorded from Colander', () => {
  expect(readCases(colander).flatMap(({ runs }) => runs)).toHaveLength(1354);
});
