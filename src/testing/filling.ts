import { copyState, isBox, isFileInput, NATIVE, type NativeControl } from '../element/upgrade/controls.js';
import { isRecord } from '../schema/values/data.js';
import { demand } from './inspect.js';

// Fills in a form that has no script. The keys of a subject are for its element, so the text to enter is taken from a
// second form, which a server has drawn with the value in it.

export const controlsIn = (root: Element): NativeControl[] => [
  ...root.querySelectorAll<NativeControl>(`:is(${NATIVE})[data-sf-control]`),
];

function filesIn(value: unknown): File[] {
  if (value instanceof File) return [value];
  return Array.isArray(value) || isRecord(value) ? Object.values(value).flatMap(filesIn) : [];
}

/** Makes the controls of a blank form hold what those of a model do. No HTML holds a password or a file. */
export function fillLike(form: Element, model: Element, value: unknown): void {
  const [controls, wanted] = [controlsIn(form), controlsIn(model)];
  // A model may have more, such as a radio button that clears the choice.
  demand(controls.length <= wanted.length, 'With no script, the blank widget has more controls than the filled one.');
  controls.forEach((control, pos) => {
    const like = wanted[pos]!;
    if (isFileInput(control)) {
      const chosen = new DataTransfer();
      for (const file of filesIn(value)) chosen.items.add(file);
      control.files = chosen.files;
    } else if (control.type === 'password') control.value = `${value}`;
    else if (control.dataset.sfControl === 'tag') control.value = notOffered(form, model);
    else copyState(like, control);
  });
}

/** The chosen value that a blank combobox does not list, and that is typed beside its list. */
function notOffered(form: Element, model: Element): string {
  const offered = [...form.querySelectorAll('option')].map(({ value }) => value);
  const chosen = [...model.querySelectorAll('option')].filter(({ selected }) => selected);
  return chosen.find(({ value }) => !offered.includes(value))?.value ?? '';
}

/** Takes the second half of its text out of the last box, puts the caret there, and gives that half as keys. */
export function stopHalfWay(form: Element): string {
  const box = controlsIn(form).findLast((control) => !isBox(control) && !isFileInput(control) && control.value);
  if (!box || box instanceof HTMLSelectElement || box.selectionStart === null) return '';
  const { value } = box;
  const middle = Math.floor(value.length / 2);
  box.value = value.slice(0, middle);
  box.focus();
  box.setSelectionRange(middle, middle);
  box.dispatchEvent(new InputEvent('input', { bubbles: true }));
  return value.slice(middle).replace(/[{[]/g, '$&$&').replaceAll('\n', '{Enter}');
}
