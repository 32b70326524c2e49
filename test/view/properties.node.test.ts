import { Form } from 'limone-forms/form';
import { fromJSONSchema } from 'limone-forms/json-schema';
import { expect, it } from 'vitest';
import { viewOf } from '../../src/views.js';
import { draw } from '../support/draw.js';

it('folds the absent properties away where no script can search them', async () => {
  const node = fromJSONSchema({ type: 'object', properties: { a: { type: 'string' }, b: { type: 'string' } } });
  const page = await draw(viewOf(new Form(node, { exact: true, appstruct: { b: 'x' } })));
  const names = (within) => within.tagged('input').map(({ attributes }) => attributes.name);
  expect([names(page), names(page.tagged('details')[0])]).toEqual([['b', 'a'], ['a']]);
});
