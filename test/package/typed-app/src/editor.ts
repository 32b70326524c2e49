import 'limone-forms/lean';
import 'limone-forms/lean/checkbox-choice';
import 'limone-forms/lean/date-input';
import { Member } from './member.js';

/** Shows a form for a member, which saves by `fetch` and warns before unsaved changes are left behind. */
export function edit(member: Member, place: Element): void {
  const form = place.appendChild(document.createElement('schema-form')).withSchema(Member);
  const heading = place.insertBefore(document.createElement('h1'), form);
  heading.textContent = member.name;
  form.value = member;
  form.buttons = 'save cancel';
  form.successMessage = 'Saved.';

  form.addEventListener('form-submit', ({ detail }) => {
    if (!detail.appstruct) return form.reset();
    // @ts-expect-error The result is typed, so a wrong name does not compile.
    void detail.appstruct.nmae;
    const address = `/members?year=${detail.appstruct.joined.year.toFixed()}`;
    const headers = { 'content-type': 'application/json' };
    detail.waitUntil(fetch(address, { method: 'POST', headers, body: JSON.stringify(detail.json) }));
  });
  form.addEventListener('form-success', () => (heading.textContent = member.name));
  window.addEventListener('beforeunload', (event) => {
    if (form.isConnected && form.dirty) event.preventDefault();
  });
}
