import type { Form } from '../../form/tree/form.js';
import { skipsValidation } from '../submit/page/buttons.js';
import { isChanged, isFileInput, type NativeControl } from './controls.js';

/** Milliseconds without a key after which a person is taken to have paused. */
const PAUSE = 1000;
/** A tap becomes a click up to so many milliseconds after the finger has left. */
const TAP = 350;

const TEXT = 'textarea, input:is(:not([type]), [type=text], [type=search], [type=email], [type=url], [type=tel])';
/** Nothing tells which part of these has the caret. */
const SEGMENTED = 'input:is([type=date], [type=time], [type=datetime-local], [type=month], [type=week])';

/** The scripts that are typed through an input method, and the accents of dead keys. */
const COMPOSED = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Bopomofo}\u3000-\u30ff\uff00-\uffef´`^¨~ˆ˜]$/u;
/** The languages whose input methods show Latin letters until a word is chosen. */
const SPELLED = /^(zh|yue|ja|ko|vi)\b/i;

const EVENTS = ['compositionstart', 'compositionend', 'input', 'keydown', 'focusin', 'submit'];
const POINTER_EVENTS = ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'];

/** Not every browser knows every selector. */
function has(root: Element, selector: string): boolean {
  return CSS.supports(`selector(${selector})`) && !!root.querySelector(selector);
}

function looksComposed({ value, selectionEnd }: HTMLInputElement, locale: string): boolean {
  const before = value.slice(0, selectionEnd ?? undefined);
  const isSpelled = [locale, ...navigator.languages].some((language) => SPELLED.test(language));
  return COMPOSED.test(before) || (isSpelled && /\p{L}$/u.test(before));
}

/** Watches for a person who is in the middle of something that a change of controls would break off. */
export class Activity {
  /** The control that had the last input which was seen. */
  lastEdited: Element | undefined;
  /** It is `undefined` until an event tells, because a composition may have begun before the script came. */
  #isComposing: boolean | undefined;
  #isPressed = false;
  #isSubmitted = false;
  #lastKey = performance.now();
  #busyUntil = 0;
  readonly #used = new WeakSet<EventTarget>();
  #listening: AbortController | undefined;

  constructor(private readonly host: HTMLElement & { readonly form: Form | undefined }) {
    this.listen();
  }

  listen(): void {
    this.stop();
    const { signal } = (this.#listening = new AbortController());
    const options = { signal, capture: true };
    for (const type of EVENTS) this.host.addEventListener(type, (event) => this.#onEvent(event), options);
    for (const type of POINTER_EVENTS)
      addEventListener(type, (event) => this.#onPointer(event as PointerEvent), options);
    // The browser has kept the page, and the person has come back to it.
    addEventListener('pageshow', ({ persisted }) => (this.#isSubmitted &&= !persisted), options);
  }

  stop(): void {
    this.#listening?.abort();
  }

  wasUsed(control: Element): boolean {
    return this.#used.has(control) || control.matches(':focus');
  }

  #onEvent(event: Event): void {
    const { type, target, isComposing, keyCode } = event as KeyboardEvent;
    // The server's controls have their real names, which may hide the members of their form.
    if (!Element.prototype.closest.call(target, '[data-sf-server]')) return;
    if (type === 'submit') return this.#onSubmit(event as SubmitEvent);
    this.#used.add(target!);
    this.#lastKey = performance.now();
    // An input method has taken this key, and the events that follow tell what it did.
    if (type !== 'keydown' || keyCode !== 229) this.#isComposing = type === 'compositionstart' || !!isComposing;
    if (type !== 'input') return;
    this.lastEdited = target as Element;
    // The post has been stopped, or was answered with no new page.
    this.#isSubmitted = false;
  }

  #onSubmit(event: SubmitEvent): void {
    const { form } = this.host;
    const half = this.#halfFilled(event.target as Element);
    if (half && !(form && skipsValidation(form, event.submitter))) {
      // It would be posted as blank.
      event.preventDefault();
      half.reportValidity();
      return;
    }
    this.#isSubmitted = true;
    setTimeout(() => (this.#isSubmitted &&= !event.defaultPrevented));
  }

  #onPointer({ type, buttons, pointerType, target }: PointerEvent): void {
    // The list of a select swallows the release.
    this.#isPressed = buttons > 0 && type !== 'pointercancel' && !(target instanceof HTMLSelectElement);
    if (type === 'pointerup' && pointerType !== 'mouse') this.#busyUntil = performance.now() + TAP;
  }

  /** A browser tells no script what such a control holds, so it cannot be carried over. */
  #halfFilled(root: Element): HTMLInputElement | undefined {
    const inputs = Element.prototype.querySelectorAll.call(root, 'input') as NodeListOf<HTMLInputElement>;
    return [...inputs].find(({ validity }) => validity.badInput);
  }

  /** A browser shows a password that it has filled in, and keeps it from scripts until the person does something. */
  #hasUnreadableAutofill(root: Element): boolean {
    const filled = has(root, 'input:autofill') ? root.querySelectorAll<HTMLInputElement>('input:autofill') : [];
    return [...filled].some(({ value }) => !value);
  }

  /** Says whether the takeover has to wait: for a `moment` that passes by itself, or for the `person` to go on. */
  waitFor(root: Element): 'moment' | 'person' | undefined {
    const page = root.ownerDocument;
    const { activeElement } = root.getRootNode() as Document;
    const focused = root.contains(activeElement) ? (activeElement as NativeControl) : undefined;
    const isPressed = this.#isPressed || page.documentElement.matches(':active');
    const isChoosing = has(root, ':is(select, input):open') || (!!focused && isFileInput(focused) && !page.hasFocus());
    if (this.#isSubmitted || isPressed || isChoosing || this.#halfFilled(root) || this.#hasUnreadableAutofill(root))
      return 'person';
    const now = performance.now();
    if (now < this.#busyUntil) return 'moment';
    if (!focused) return undefined;
    if (this.#isComposing) return 'person';
    const mayCompose = this.#isComposing === undefined && focused.matches(TEXT);
    if (!(mayCompose || focused.matches(SEGMENTED)) || !isChanged(focused)) return undefined;
    if (mayCompose && looksComposed(focused as HTMLInputElement, this.host.lang)) return 'person';
    return now - this.#lastKey < PAUSE ? 'moment' : undefined;
  }
}
