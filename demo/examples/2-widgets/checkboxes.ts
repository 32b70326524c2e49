// Checkboxes and radio buttons
// One box, one of several, and several of several.
import {
  boolean,
  CheckboxChoiceWidget,
  CheckboxWidget,
  integer,
  mapping,
  predicate,
  RadioChoiceWidget,
  set,
  string,
} from 'limone-forms';

const days = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];

document.querySelector('schema-form')!.schema = mapping({
  size: string({
    widget: new RadioChoiceWidget({
      values: [
        ['s', 'Small'],
        ['m', 'Medium'],
        ['l', 'Large'],
      ],
    }),
  }),
  stars: integer({
    default: 4,
    widget: new RadioChoiceWidget({ values: [1, 2, 3, 4, 5], inline: true }),
  }),
  days: set({
    widget: new CheckboxChoiceWidget({ values: days, inline: true }),
  }),
  wrapping: string({
    widget: new CheckboxWidget({
      label: 'Wrap it as a gift',
      trueVal: 'gift',
      falseVal: 'plain',
    }),
  }),
  terms: boolean({
    title: 'I accept the terms',
    validator: predicate((ticked) => ticked || 'Please accept the terms'),
  }),
});
