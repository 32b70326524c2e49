import type { SchemaFormElement } from 'limone-forms';
import { describe, expect, it } from 'vitest';
import { mount, posted, setText, submit } from '../support/forms.js';
import { decode, encode, expectOutcome, type Outcome, readCases } from './cases.js';
import deform from './deform.jsonl?raw';
import typed from './typed.jsonl?raw';

async function outcomeOf(element: SchemaFormElement): Promise<Outcome> {
  const detail = await submit(element);
  return detail ? { value: encode(detail.appstruct) } : { errors: element.form.errors };
}

/** The markers and names of a post, less the names that Peppercorn ignores. */
function outline(controls: readonly (readonly unknown[])[]): unknown[] {
  const kinds: string[] = [];
  const steps: unknown[] = [];
  for (const [name, value] of controls) {
    if (name === '_charset_' || name === '__formid__') continue;
    if (name === '__end__') kinds.pop();
    if (name === '__start__') kinds.push(`${value}`);
    steps.push(
      name === '__start__' ? value : name === '__end__' || !/:(rename|sequence)$/.test(kinds.at(-1) ?? '') ? name : '',
    );
  }
  return steps;
}

describe.each(readCases(typed))('typed.jsonl: $why', ({ schema, runs }) => {
  it.each(runs)('$lang: $input', async (run) => {
    const element = await mount(schema, { lang: run.lang as string });
    await setText(element, element.form.children[0]!.name, run.input as string);
    expectOutcome(run, await outcomeOf(element));
  });
});

describe('deform.jsonl, untouched', () => {
  it.each(readCases(deform))("line $line posts Deform's controls and submits its value", async ({ schema, runs }) => {
    const run = runs[0]!;
    const element = await mount(schema, { value: decode(run.value) });
    expect(outline(posted(element))).toEqual(outline(run.input as string[][]));
    expectOutcome(run, await outcomeOf(element));
  });
});
