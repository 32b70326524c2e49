// A button may change the page, so the second click of a double click would land on whatever has moved under the
// pointer. After a press on a button of a form, it goes through only to that same button, and only if that repeats.

const BUTTONS = '.sf-form :is(button, summary, a[href], [role=option], [role=tab])';
/** Toggles, which a second click would take back, and the buttons of notices, which the next notice uses again. */
const ACT_ONCE = 'summary, [role=option], [aria-pressed], [aria-expanded], :is([role=alert], [role=status]) *';

/** The button on which the present run of clicks began. */
let first: WeakRef<Element> | undefined;
let repeats = true;
let isIgnored = false;

function press(event: MouseEvent): void {
  const path = event.composedPath();
  if (event.detail > 1) {
    isIgnored = !repeats || (!!first && !path.includes(first.deref()!));
  } else {
    const button = path.find((one): one is Element => one instanceof Element && one.matches(BUTTONS));
    first = button && new WeakRef(button);
    repeats = !button?.matches(ACT_ONCE);
    isIgnored = false;
  }
  ignore(event);
}

function ignore(event: MouseEvent): void {
  if (!isIgnored || event.detail < 2) return;
  event.preventDefault();
  event.stopPropagation();
}

export function watchDoubleClicks(view: Window): void {
  view.addEventListener('mousedown', press, true);
  for (const type of ['mouseup', 'click', 'dblclick'] as const) view.addEventListener(type, ignore, true);
}

/** Has the button that is being clicked ignore the second click of a double click. */
export function actOnce(): void {
  repeats = false;
}
