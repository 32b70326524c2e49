import 'limone-forms/form';
import { expect, it } from 'vitest';
import { widgetClasses } from '../../src/form/widget/registry.js';
import { stops } from './stops.js';

it('takes the journey in WebKit through every registered widget', () => {
  const visited = new Set(Object.keys(stops).map((title) => title.split(' ')[0]));
  expect(visited).toEqual(new Set(widgetClasses.keys()));
});
