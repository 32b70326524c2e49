import { announce } from '../../../src/element/page/announce.js';
import type { Form } from '../../../src/form/tree/form.js';
import { follows, maskExample, parseMask } from '../mask.js';
import { applyMask } from '../apply-mask.js';
import { remember, restore, type State, stateOf, stepAskedBy, travel } from './history.js';

/** What each control held before its last edit. A composition is one edit. */
const previous = /* @__PURE__ */ new WeakMap<EventTarget, State>();

/** The events that report an undo or redo, whose text must not be shaped anew. */
const replays = /* @__PURE__ */ new WeakSet<Event>();

function replay(control: HTMLInputElement, step: number): void {
  if (!travel(control, step)) return;
  const inputType = step < 0 ? 'historyUndo' : 'historyRedo';
  const event = new InputEvent('input', { inputType, bubbles: true, composed: true });
  replays.add(event);
  control.dispatchEvent(event);
}

/** A key that has no place is refused and announced. Any other text that does not fit stays, and gets a message. */
function shape(event: InputEvent, before: State | undefined, mask: string, form: Form): void {
  const control = event.target as HTMLInputElement;
  const { inputType, data } = event;
  const { text, end: caret } = stateOf(control);
  const { tokens } = parseMask(mask);
  const edit = applyMask({ text, caret }, before?.text ?? '', tokens);
  if (edit) {
    // Delete must get past a character that the mask puts back.
    const isStuck = inputType === 'deleteContentForward' && edit.text === before?.text;
    const place = isStuck ? edit.caret + 1 : edit.caret;
    if (edit.text !== text) restore(control, { text: edit.text, start: place, end: place });
  } else if (before && inputType === 'insertText' && data?.length === 1 && follows(before.text, tokens)) {
    restore(control, before);
    announce(control, form.format(maskExample(tokens)));
  }
}

/** Shapes what a control holds after an edit, and undoes and redoes edits. */
export function handleMask(event: Event, mask: string, form: Form): void {
  const control = event.target as HTMLInputElement;
  const { type, isComposing } = event as InputEvent;
  if (isComposing || replays.has(event)) return;
  const step = stepAskedBy(event);
  if (step) {
    event.preventDefault();
    replay(control, step);
  } else if (type === 'beforeinput' || type === 'compositionstart') {
    previous.set(control, stateOf(control));
  } else if (type === 'input' || type === 'compositionend') {
    const before = previous.get(control);
    previous.delete(control);
    shape(event as InputEvent, type === 'input' ? before : undefined, mask, form);
    if (before) remember(control, before);
  }
}
