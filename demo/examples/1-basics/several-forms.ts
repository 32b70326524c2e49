// Several forms
// Two forms of one schema share no ids, radio groups or state.
import { mapping, oneOf, string } from 'limone-forms';

const Vote = mapping({
  flavour: string({
    validator: oneOf(['Lemon', 'Lime']),
    widget: 'radioChoice',
  }),
});

const first = document.querySelector('schema-form')!;
const second = document.createElement('schema-form');
first.after(document.createElement('hr'), second);
first.schema = second.schema = Vote;
