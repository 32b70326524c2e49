import fc from 'fast-check';
import { Form } from 'limone-forms/form';
import { it } from 'vitest';
import { Model, nextTask, records, step } from '../support/form-model.js';
import { fuzz } from '../support/fuzz.js';

const kinds =
  'type type leave leave add remove move reset load loadField loadField resetField loadRows widget answer answer';

// Checking after each step leaves an answer behind that the next must not reuse. Not checking leaves questions open.
it.each([
  ['after each step', true],
  ['while answers come late', false],
])('has the value and verdict of a new form with the same input, %s', async (_, checksEachStep) => {
  const steps = fc.array(step(kinds), { minLength: 5, maxLength: 25 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom('auto', 'input'), steps, async (validateOn, actions) => {
      const model = new Model();
      model.start(records[1]!);
      model.form = new Form(model.schema, { appstruct: model.stored, debounce: 0, validateOn });
      for (const action of actions) {
        await model.perform(action);
        await nextTask();
        await model.compare();
        if (checksEachStep) await model.compareVerdicts();
      }
      await model.compareVerdicts();
    }),
    fuzz(60),
  );
});
