// set_widgets
// Widgets by path, checked by the compiler. They reach rows that are added later.
import {
  drop,
  Form,
  mapping,
  RadioChoiceWidget,
  sequence,
  SequenceWidget,
  string,
  TextAreaWidget,
} from 'limone-forms';

const form = new Form(
  mapping({
    people: sequence(
      mapping(
        { name: string(), role: string(), notes: string({ missing: drop }) },
        { name: 'person' },
      ),
    ),
  }),
  { appstruct: { people: [{ name: 'Jack', role: 'Grower' }] } },
);

form.set_widgets({
  people: new SequenceWidget({ maxLen: 3 }),
  'people.*.role': new RadioChoiceWidget({
    values: ['Grower', 'Picker'],
    inline: true,
  }),
});
form.get('people').get('*').get('notes').widget = new TextAreaWidget({
  rows: 2,
});

document.querySelector('schema-form')!.form = form;
