// Wizard
// Checked step by step. The data stays flat.
import {
  boolean,
  date,
  email,
  integer,
  mapping,
  range,
  string,
  WizardWidget,
} from 'limone-forms';

const groups = [
  { title: 'You', fields: ['name', 'email'] },
  { title: 'Your stay', fields: ['arrival', 'nights'] },
  { title: 'Extras', fields: ['breakfast'] },
];

document.querySelector('schema-form')!.schema = mapping(
  {
    name: string(),
    email: string({ validator: email() }),
    arrival: date(),
    nights: integer({ default: 2, validator: range(1, 30) }),
    breakfast: boolean(),
  },
  { widget: new WizardWidget({ groups }) },
);
