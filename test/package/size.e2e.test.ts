import { expect, it } from 'vitest';
import { ceilings, measureStandalone, measureValidation } from '../../.config/measure-size.js';
import { browser, distFolder } from '../support/e2e.js';

const hint = '`npm run size` lists the largest modules';

it('shows a form of default widgets within the ceiling of the standalone bundle', async () => {
  const { bytes, files } = await measureStandalone(distFolder, await browser());
  expect(files.map(({ name }) => name)).toContain('limone-forms.js');
  expect(bytes, hint).toBeLessThanOrEqual(ceilings.standalone);
});

it('validates a Person within the ceiling of an application', async () => {
  const { bytes, files } = await measureValidation(distFolder);
  const { validate } = await import(`data:text/javascript;base64,${Buffer.from(files[0]!.code).toString('base64')}`);
  const jack = { name: 'Jack', age: '52', friends: [['1', 'Jim']], phones: [{ location: 'home', number: '555' }] };
  expect(validate(jack).value).toEqual({ ...jack, age: 52, friends: [[1, 'Jim']] });
  expect(validate({ ...jack, age: '300' }).error.asdict()).toEqual({ age: '300 is greater than maximum value 200' });
  expect(bytes, hint).toBeLessThanOrEqual(ceilings.validation);
});
