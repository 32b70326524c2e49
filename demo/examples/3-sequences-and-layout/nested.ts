// Nested sequences
// Sequences of mappings, and sequences of sequences.
import { mapping, sequence, string } from 'limone-forms';

const Course = mapping(
  { title: string(), dishes: sequence(string({ name: 'dish' })) },
  { name: 'course' },
);

document.querySelector('schema-form')!.schema = mapping({
  menu: sequence(Course, {
    default: [{ title: 'Dessert', dishes: ['Sorbet', 'Tart'] }],
  }),
  tables: sequence(sequence(string({ name: 'guest' }), { name: 'table' })),
});
