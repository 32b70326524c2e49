// What runs in the page: the same actions, clock and checks for every library.
import { median, quantile } from '../results.js';
import { COLUMNS, SCROLL, workload } from './workloads.js';

/**
 * @typedef {object} Mounted One library's form.
 * @property {(action: () => void) => unknown} act Does what a person does, and returns or resolves once it is drawn.
 * @property {() => object} data The values as the library holds them.
 * @property {() => number} messages How many messages are in the DOM.
 * @property {string} addButton A selector.
 * @property {string} [submitButton] A selector.
 * @property {string} [summary] A selector of what gets the focus after a failed submit.
 * @property {string[]} [keyEvents] What the library has to hear to take in a keystroke.
 * @property {() => void} [remove]
 */

const KEYSTROKES = 11;
const ADDED_ROWS = 3;
const PATIENCE = 20_000;

const requestFrame = requestAnimationFrame.bind(window);
const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;
const host = document.querySelector('main');

let library;
let work;
/** @type {Mounted} */
let form;

function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = () => resolve(port1.close())));
}

const nextPaint = () => new Promise(requestFrame).then(nextTask);

/** Lets earlier work end, such as drawing what has scrolled into view, so that it is charged to no later action. */
async function rest() {
  for (let i = 0; i < 3; i++) await nextPaint();
}

function forceLayout() {
  return document.body.offsetHeight;
}

// json-editor keeps a search box out of sight in each object.
const inputs = () => host.querySelectorAll('input:not([type=hidden], .property-selector-input)');
const at = (data, path) => path.reduce((inner, key) => inner?.[key], data);
const differs = (what, found, expected) => found !== expected && `expected ${what} to be ${expected}, found ${found}`;
const wrongInputs = () => differs('inputs', inputs().length, work.inputs);
const wrongMessages = (count) => differs('messages', form.messages(), count);

const expectedValues = () => (work.flat ? [] : work.data.rows.flatMap(Object.values));
const valueOf = (input) => (input.type === 'checkbox' ? input.checked : input.value);

function wrongValues() {
  const values = expectedValues();
  const shown = [...inputs()].map(valueOf);
  const index = shown.findIndex((value, i) => `${value}` !== `${values[i] ?? ''}`);
  return index >= 0 && differs(`input ${index}`, shown[index], values[index]);
}

/**
 * Times an action until `fault` finds nothing amiss and a forced layout has returned, and on to the end of the next
 * frame. The check runs in the same task as the clock stops, and its own time is left out.
 */
async function timed(action, fault) {
  const start = performance.now();
  let checking = 0;
  await action();
  const acted = performance.now();
  for (;;) {
    forceLayout();
    const end = performance.now();
    const ms = end - start - checking;
    const found = fault();
    checking += performance.now() - end;
    if (!found) {
      await nextPaint();
      const painted = performance.now() - start - checking;
      performance.measure('timed', { start, end });
      return { ms, painted };
    }
    if (end - acted > PATIENCE) throw new Error(found);
    await nextTask();
  }
}

/**
 * Whether the inputs down to the window's lower edge are there, and show their values. It looks at no others, since
 * asking for the place of one that is off the screen would lay it out.
 */
function isScreenFull() {
  const values = expectedValues();
  const all = inputs();
  for (const [index, input] of all.entries()) {
    if (`${valueOf(input)}` !== `${values[index] ?? ''}`) return false;
    if (input.getBoundingClientRect().top > innerHeight) return true;
  }
  return all.length === work.inputs;
}

/**
 * Runs a timed action, and watches the frames meanwhile. `first` is the time to the end of the first frame in which
 * `isUsable` holds, and `longest` is the longest of the frames after that one.
 */
async function watchingFrames(run, isUsable) {
  const start = performance.now();
  let isDone = false;
  async function watch() {
    let first;
    let longest = 0;
    for (let last; !isDone;) {
      await nextPaint();
      const now = performance.now();
      if (first !== undefined) longest = Math.max(longest, now - last);
      else if (isUsable()) first = now - start;
      last = performance.now();
    }
    if (first === undefined) throw new Error('the form never became usable');
    return { first, longest };
  }
  const [frames, figures] = await Promise.all([watch(), run().finally(() => (isDone = true))]);
  return { ...figures, ...frames };
}

async function repeated(times, once) {
  const all = [];
  for (let i = 0; i < times; i++) all.push(await once(i));
  return { ms: median(all.map(({ ms }) => ms)), painted: median(all.map(({ painted }) => painted)) };
}

async function goTo(element) {
  element.scrollIntoView({ block: 'center' });
  element.focus();
  await rest();
}

function press(input, text) {
  // React watches the element's own `value`, and would take an assignment for its own.
  setValue.call(input, input.value + text);
  for (const type of form.keyEvents ?? ['input']) {
    input.dispatchEvent(new InputEvent(type, { bubbles: true, composed: true, inputType: 'insertText', data: text }));
  }
}

const submitButton = () => host.querySelector(form.submitButton ?? 'button[type=submit]');

const steps = {
  async prepare({ kind, size }) {
    work = workload(kind, size);
    await rest();
  },

  async mount() {
    const given = structuredClone(work);
    const run = () =>
      timed(
        async () => (form = await library(host, given)),
        () => wrongInputs() || wrongMessages(0) || wrongValues(),
      );
    const figures = await watchingFrames(run, isScreenFull);
    await rest();
    return figures;
  },

  async type() {
    const { index, path } = work.typed;
    const input = inputs()[index];
    await goTo(input);
    const figures = await repeated(KEYSTROKES, async () => {
      const text = `${input.value}a`;
      const one = await timed(
        () => form.act(() => press(input, 'a')),
        () => differs('the text', input.value, text),
      );
      // JSON Forms reports its data 10 ms after the last change, and that wait is not charged to it.
      const since = performance.now();
      while (at(form.data(), path) !== text) {
        if (performance.now() - since > PATIENCE) throw new Error('the keystroke did not reach the data');
        await nextPaint();
      }
      await rest();
      return one;
    });
    const fault = wrongInputs() || wrongMessages(0) || (!input.isConnected && 'the input was replaced');
    if (fault) throw new Error(fault);
    return figures;
  },

  add() {
    return repeated(ADDED_ROWS, async () => {
      const button = host.querySelector(form.addButton);
      // Leaving the empty row from the last turn may show messages, which is no part of adding.
      await goTo(button);
      work.inputs += COLUMNS;
      return timed(() => form.act(() => button.click()), wrongInputs);
    });
  },

  async submit() {
    const button = submitButton();
    await goTo(button);
    const run = () =>
      timed(
        () => form.act(() => button.click()),
        () => wrongInputs() || wrongMessages(work.inputs),
      );
    // A library with no summary has answered once it shows any message.
    return watchingFrames(run, () => (form.summary ? document.activeElement.matches(form.summary) : form.messages()));
  },

  async scroll() {
    document.activeElement.blur();
    scrollTo(0, 0);
    await rest();
    const frames = [];
    await new Promise(requestFrame);
    const start = performance.now();
    let last = start;
    do {
      scrollBy(0, SCROLL.pixels);
      await new Promise(requestFrame);
      const now = performance.now();
      frames.push(now - last);
      last = now;
    } while (frames.length < SCROLL.frames && scrollY + innerHeight < document.documentElement.scrollHeight - 1);
    performance.measure('timed', { start, end: last });
    const fault = wrongInputs();
    if (fault) throw new Error(fault);
    return { ms: median(frames), p95: quantile(frames, 0.95), worst: Math.max(...frames), frames: frames.length };
  },

  /** Each form is used before it goes, since what outlives one is often set up by a keystroke or a submit. */
  async cycle(times) {
    for (let i = 0; i < times; i++) {
      await timed(async () => (form = await library(host, work)), wrongInputs);
      await form.act(() => press(inputs()[0], 'a'));
      await timed(
        () => form.act(() => submitButton().click()),
        () => wrongMessages(work.inputs),
      );
      await steps.remove();
    }
    performance.clearMeasures();
    await rest();
  },

  async remove() {
    form.remove();
    form = undefined;
    await nextPaint();
  },
};

/** @param {(host: HTMLElement, given: ReturnType<typeof workload>) => Mounted | Promise<Mounted>} mount */
export function offer(mount) {
  library = mount;
  window.steps = steps;
}
