import { announce } from '../../../src/element/page/announce.js';
import type { Form } from '../../../src/form/tree/form.js';
import { follows, maskExample, parseMask } from '../mask.js';
import { applyMask } from '../apply-mask.js';

/** What each control held before its last edit. */
const previous = /* @__PURE__ */ new WeakMap<EventTarget, { text: string; start: number; end: number }>();

/**
 * Shapes what a control holds after an event. A key that has no place is refused and announced. Any other text that
 * does not fit stays as it is, and gets a message.
 */
export function handleMask(event: Event, mask: string, form: Form): void {
  const control = event.target as HTMLInputElement;
  const { type, inputType, isComposing, data } = event as InputEvent;
  const { value: text, selectionStart, selectionEnd } = control;
  const caret = selectionEnd ?? text.length;
  if (type === 'beforeinput') previous.set(control, { text, start: selectionStart ?? caret, end: caret });
  if (isComposing || !['input', 'compositionend'].includes(type)) return;

  const before = type === 'input' ? previous.get(control) : undefined;
  previous.delete(control);
  const { tokens } = parseMask(mask);
  const edit = applyMask({ text, caret }, before?.text ?? '', tokens);
  const show = (shown: string, start: number, end = start): void => {
    if (shown === text) return;
    control.value = shown;
    if (selectionEnd !== null) control.setSelectionRange(start, end);
  };
  if (edit) {
    // Delete must get past a character that the mask puts back.
    const isStuck = inputType === 'deleteContentForward' && edit.text === before?.text;
    show(edit.text, isStuck ? edit.caret + 1 : edit.caret);
  } else if (before && inputType === 'insertText' && data?.length === 1 && follows(before.text, tokens)) {
    show(before.text, before.start, before.end);
    announce(control, form.format(maskExample(tokens)));
  }
}
