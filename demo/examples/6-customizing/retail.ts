// Retail rendering
// The page lays the fields out in its own markup.
import { drop, mapping, string } from 'limone-forms';

const element = document.querySelector('schema-form')!;
element.schema = mapping({
  from: string(),
  to: string(),
  note: string({ missing: drop }),
});
element.innerHTML = `
  <div class="two-columns">
    <schema-field path="from"></schema-field>
    <schema-field path="to"></schema-field>
  </div>
  <p>Any markup can stand between the fields.</p>
  <schema-field path="note"></schema-field>`;
