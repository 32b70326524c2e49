import { expect, it } from 'vitest';
import { buildApplication } from '../../.config/measure-size.js';
import { distFolder } from '../support/e2e.js';

const application = (imports: string) => `
import { integer, mapping } from 'limone-forms/schema';
${imports}
export const twice = (a) => mapping({ a: integer(), b: integer({ compute: 'a * 2' }) }).deserialize({ a }).b;
`;

async function bundled(imports: string) {
  const [{ code } = { code: '' }] = await buildApplication(distFolder, application(imports));
  return import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
}

it('asks a bundle for browsers that has only the schemas for one import, with which it calculates', async () => {
  const line = "import 'limone-forms/calculations';";
  const [bare, whole] = [await bundled(''), await bundled(line)];
  expect(() => bare.twice('21')).toThrow(line);
  expect(whole.twice('21')).toBe(42);
});
