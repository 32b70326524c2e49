import { expect, it } from 'vitest';
import { budgets, measureReadmeForm, measureStandalone, measureValidation } from '../../.config/measure-size.js';
import { browser, distFolder } from '../support/e2e.js';

const hint = '`npm run size` lists the largest modules';

it.each(['schema-form.js', 'limone-forms.js'] as const)(
  'shows a form of default widgets within the budget of %s',
  async (script) => {
    const { bytes, files } = await measureStandalone(distFolder, await browser(), script);
    expect(files.map(({ name }) => name)).toContain(script);
    expect(bytes, hint).toBeLessThanOrEqual(budgets[script]);
  },
);

it.each(['limone-forms/lean', 'limone-forms'] as const)(
  "shows the README's form within the budget of %s",
  async (entry) => {
    const { bytes } = await measureReadmeForm(distFolder, await browser(), entry);
    expect(bytes, hint).toBeLessThanOrEqual(budgets[entry]);
  },
);

it('validates a Person within the budget of an application', async () => {
  const { bytes, files } = await measureValidation(distFolder);
  const { validate } = await import(`data:text/javascript;base64,${Buffer.from(files[0]!.code).toString('base64')}`);
  const jack = { name: 'Jack', age: '52', friends: [['1', 'Jim']], phones: [{ location: 'home', number: '555' }] };
  expect(validate(jack).value).toEqual({ ...jack, age: 52, friends: [[1, 'Jim']] });
  expect(validate({ ...jack, age: '300' }).error.asdict()).toEqual({ age: '300 is greater than maximum value 200' });
  expect(bytes, hint).toBeLessThanOrEqual(budgets.validation);
});
