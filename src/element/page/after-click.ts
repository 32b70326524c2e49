import { watchDoubleClicks } from './double-click.js';

// A message that appears between the press and the release of a button would move it from under the pointer, and the
// click would be lost. So what a blur sets off waits until the click is over.

let held: (() => void)[] | undefined;

function press({ target }: MouseEvent): void {
  // The list of a select swallows the release.
  if (!(target instanceof HTMLSelectElement)) held ??= [];
}

function release(): void {
  const actions = held;
  held = undefined;
  if (actions?.length) setTimeout(() => actions.forEach((action) => action()));
}

export function watchClicks(view: Window): void {
  watchDoubleClicks(view);
  view.addEventListener('mousedown', press, true);
  for (const type of ['mouseup', 'dragend', 'contextmenu', 'keydown']) view.addEventListener(type, release, true);
}

export function afterClick(action: () => void): void {
  if (held) held.push(action);
  else action();
}
