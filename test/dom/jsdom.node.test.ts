// @vitest-environment jsdom
import * as vitest from 'vitest';
import { widgetClasses } from '../../src/form/widget/registry.js';
import { defineCases, widgetCases } from './cases.js';

defineCases(vitest);

vitest.it('has a case for every widget but rich text', () => {
  const covered = Object.keys(widgetCases).map((name) => name.split(' ')[0]);
  vitest.expect([...widgetClasses.keys()].filter((name) => !covered.includes(name))).toEqual(['richText']);
});
