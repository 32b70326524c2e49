import { Form, mapping, Widget } from 'limone-forms';
import { expect, it } from 'vitest';
import { nameOfWidget } from '../../src/form/widget/widget-data.js';
import { subjects } from './subjects.js';

it('puts every registered widget that holds data under the contract', () => {
  const classes = import.meta.glob<{ prototype: unknown }>('../../widgets/*/widget.ts', {
    eager: true,
    import: 'default',
  });
  const prototypes = Object.values(classes).map((one) => one.prototype);
  const registered = prototypes.flatMap((one) => (one instanceof Widget && nameOfWidget(one)) || []);
  const checked = Object.values(subjects).map(({ node }) =>
    nameOfWidget(new Form(mapping({ node })).get('node').widget),
  );
  expect(registered).toContain('textInput');
  // Neither a token nor a note is a value that can be loaded, typed or cleared. Each has tests of its own.
  expect(registered.filter((name) => !checked.includes(name))).toEqual(['csrf', 'note']);
});
