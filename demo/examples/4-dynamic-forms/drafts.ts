// Drafts
// Type something, then reload the page. The password is never stored.
import { drop, mapping, string } from 'limone-forms';

const element = document.querySelector('schema-form')!;
element.draft = 'letter';
element.schema = mapping({
  subject: string(),
  letter: string({ widget: 'textArea' }),
  password: string({ missing: drop, widget: 'password' }),
});
// A submit that is known to have succeeded clears the draft.
element.addEventListener('form-submit', ({ detail }) => {
  if (detail.appstruct) detail.waitUntil(Promise.resolve());
});
