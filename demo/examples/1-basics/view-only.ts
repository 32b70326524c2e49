// Edit and view-only
// The same form for editing and as text, with a field that is locked and one that is text only.
import { html, render } from 'lit';
import {
  date,
  integer,
  mapping,
  oneOf,
  sequence,
  string,
  Temporal,
} from 'limone-forms';

const element = document.querySelector('schema-form')!;
element.schema = mapping({
  id: integer({
    title: 'Number',
    widget: { type: 'textInput', readonly: true },
  }),
  plan: string({
    validator: oneOf(['Free', 'Team']),
    widget: { type: 'radioChoice', attributes: { readonly: true } },
  }),
  name: string(),
  renews: date(),
  tags: sequence(string({ name: 'tag' })),
});
element.value = {
  id: 1042,
  plan: 'Team',
  name: 'Lemon Grove',
  renews: Temporal.PlainDate.from('2027-01-31'),
  tags: ['fruit'],
};

const toggle = () => element.toggleAttribute('readonly');
render(
  html`<label><input type="checkbox" @change=${toggle} /> View only</label>`,
  element.parentElement!,
  { renderBefore: element },
);
