// A browser forgets a control's edits when a script sets its value, as a mask does. This remembers them in its place.

/** What a control holds, and its selection. */
export interface State {
  text: string;
  start: number;
  end: number;
}

const MOST_STEPS = 200;

const histories = /* @__PURE__ */ new WeakMap<HTMLInputElement, { states: State[]; at: number }>();

export function stateOf({ value: text, selectionStart, selectionEnd }: HTMLInputElement): State {
  return { text, start: selectionStart ?? text.length, end: selectionEnd ?? text.length };
}

export function restore(control: HTMLInputElement, { text, start, end }: State): void {
  control.value = text;
  if (control.selectionEnd !== null) control.setSelectionRange(start, end);
}

/** The history that leads to a text. There is none after a program has put another value in the control. */
function historyOf(control: HTMLInputElement, text: string): { states: State[]; at: number } | undefined {
  const history = histories.get(control);
  return history?.states[history.at]!.text === text ? history : undefined;
}

/** Adds the edit that has led from `before` to what the control holds now. */
export function remember(control: HTMLInputElement, before: State): void {
  if (before.text === control.value) return;
  const history = historyOf(control, before.text);
  const earlier = history?.states.slice(0, history.at).slice(-MOST_STEPS) ?? [];
  histories.set(control, { states: [...earlier, before, stateOf(control)], at: earlier.length + 1 });
}

/** -1 for an event that asks to undo, 1 for one that asks to redo, and otherwise 0. */
export function stepAskedBy(event: Event): number {
  const { type, inputType } = event as InputEvent;
  if (type === 'beforeinput') return { historyUndo: -1, historyRedo: 1 }[inputType] ?? 0;
  // A browser that has nothing to undo sends no `beforeinput`.
  const { key, code, ctrlKey, metaKey, shiftKey, altKey } = event as KeyboardEvent;
  if (type !== 'keydown' || !(ctrlKey || metaKey) || altKey) return 0;
  // On a keyboard of another script, the key's place counts.
  const letter = /^[ -~]$/.test(key) ? key.toUpperCase() : code.replace('Key', '');
  if (letter === 'Z') return shiftKey ? 1 : -1;
  return letter === 'Y' && ctrlKey ? 1 : 0;
}

/** Undoes or redoes one edit. Says whether there was one. */
export function travel(control: HTMLInputElement, step: number): boolean {
  const history = historyOf(control, control.value);
  const state = history?.states[history.at + step];
  if (!state) return false;
  history.at += step;
  restore(control, state);
  return true;
}
