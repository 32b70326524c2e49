// Conference registration
// Attendees with their own tickets, workshops and diets, kept as a draft.
import {
  boolean,
  CheckboxChoiceWidget,
  choicesBy,
  ColumnsWidget,
  ComboboxWidget,
  date,
  drop,
  email,
  integer,
  list,
  mapping,
  oneOf,
  predicate,
  RadioChoiceWidget,
  range,
  sequence,
  SequenceWidget,
  set,
  string,
  url,
} from 'limone-forms';

const workshops = {
  full: ['Grafting', 'Soil', 'Pests', 'Export'],
  day: ['Grafting', 'Soil'],
};

const Attendee = mapping(
  {
    name: string(),
    email: string({ validator: email() }),
    ticket: string({
      default: 'full',
      validator: oneOf(['full', 'day', 'online'], {
        labels: ['Both days', 'First day', 'Online'],
      }),
      widget: new RadioChoiceWidget({ inline: true }),
    }),
    workshops: set({
      missing: drop,
      when: { field: 'ticket', in: ['full', 'day'] },
      validator: choicesBy('ticket', workshops),
      widget: new CheckboxChoiceWidget({ inline: true }),
    }),
    dinner: boolean({
      title: 'Joins the dinner',
      when: { field: 'ticket', equals: 'full' },
    }),
    diet: list({
      missing: drop,
      when: { field: 'dinner', equals: true },
      widget: new ComboboxWidget({
        values: ['Vegetarian', 'Vegan', 'No gluten', 'No nuts'],
        tags: true,
      }),
    }),
  },
  {
    name: 'attendee',
    widget: new ColumnsWidget({
      wide: ['ticket', 'workshops', 'dinner', 'diet'],
    }),
  },
);

const Attendees = sequence(Attendee, {
  widget: new SequenceWidget({ minLen: 1, maxLen: 20 }),
  validator: predicate(
    (all: { email: string }[]) =>
      new Set(all.map((one) => one.email)).size === all.length ||
      'Each attendee needs an email address of their own',
  ),
});

const element = document.querySelector('schema-form')!;
element.wording = 'plain';
element.draft = 'conference';
element.buttons = ['register'];
element.schema = mapping({
  organization: mapping(
    { name: string(), website: string({ validator: url(), missing: drop }) },
    { widget: 'columns' },
  ),
  attendees: Attendees,
  hotel: mapping(
    { arrival: date(), nights: integer({ validator: range(1, 5) }) },
    {
      missing: drop,
      description: 'Leave it blank if you need no rooms.',
      widget: 'columns',
    },
  ),
  remarks: string({ missing: drop, widget: 'textArea' }),
});
element.addEventListener('form-submit', ({ detail }) => {
  if (detail.appstruct) detail.waitUntil(Promise.resolve());
});
