import { elementOf } from '../element/page/focus.js';
import { ValidationFailure } from '../form/validation/validation-failure.js';
import { drop } from '../schema/values/sentinels.js';
import { controlStates, demand, demandSame, descendants, isInput, takesFocus, textOf } from './inspect.js';
import { postOf, type Shown, type Stage } from './stage.js';

const MESSAGE = 'This <b>will</b> not do';

function screenOf({ element }: Shown): string {
  return JSON.stringify([controlStates(element), textOf(element)]);
}

async function refuse(stage: Stage, shown: Shown): Promise<Shown> {
  shown.host.setErrors({ [shown.scene.inRows ? 'answer.0' : 'answer']: MESSAGE });
  await stage.settle(shown.host);
  return shown;
}

export async function roundTrip(stage: Stage): Promise<void> {
  const { value } = stage.subject;
  const filled = await stage.show({ value });
  await stage.demandBoth(filled, value);
  demand(!filled.host.dirty, 'Showing a value has changed it.');
  const live = await stage.show();
  await stage.eventually(() => demand(screenOf(filled) !== screenOf(live), 'The widget does not show its value.'));
  const empty = screenOf(live);
  live.host.value = { answer: value };
  await stage.eventually(() => demandSame('What a value set later shows', screenOf(live), screenOf(filled)));
  await stage.demandBoth(live, value);
  live.host.value = {};
  await stage.eventually(() => demandSame('What a cleared widget shows', screenOf(live), empty));
}

export async function blank(stage: Stage): Promise<void> {
  const { blank: expected } = stage.subject;
  const required = await stage.show();
  demand(!required.host.querySelector('.sf-error'), 'A new form shows an error.');
  demand(!/\b(undefined|null|NaN|Symbol)\b/.test(screenOf(required)), `A blank widget shows ${screenOf(required)}.`);
  if (expected === undefined) {
    demand(!(await required.host.validate()), 'A required field that is blank is valid.');
    const outcome = await stage.serverOutcome(required);
    demand(outcome instanceof ValidationFailure, 'A server accepts a required field that is blank.');
    demandSame("What the server's errors say", outcome.errors, required.host.form.errors);
  } else {
    await stage.demandBoth(required, expected);
  }
  const optional = await stage.show({ node: { missing: drop } });
  demand(await optional.host.validate(), 'An optional field that is blank is refused.');
  const isAbsent = !('answer' in (optional.host.value as object));
  await stage.demandBoth(optional, isAbsent ? undefined : expected);
}

export async function errorDisplay(stage: Stage): Promise<void> {
  const { value, keys } = stage.subject;
  const { host, field, element } = await refuse(stage, await stage.show({ value }));
  const message = [...element.querySelectorAll<HTMLElement>('.sf-error')].find((one) => textOf(one).includes(MESSAGE));
  demand(message?.checkVisibility(), 'No visible element of class "sf-error" holds the message as text.');
  const invalid = (): Element[] => descendants(element).filter(({ ariaInvalid }) => ariaInvalid === 'true');
  if (keys) {
    const isTied = element.querySelector(`[aria-describedby~="${CSS.escape(message!.id)}"]`);
    demand(isTied, 'Nothing refers to the message by aria-describedby.');
    if (field.widget.holds === 'value') demand(invalid().length, 'No control has aria-invalid="true".');
    await host.focusField(field);
    await stage.eventually(() =>
      demand(element.matches(':focus-within:not(:focus)'), "The summary's link does not move the focus to a control."),
    );
  }
  host.setErrors({});
  await stage.settle(host);
  demand(!element.querySelector('.sf-error') && !invalid().length, 'The error stays after it was withdrawn.');
}

export async function viewOnly(stage: Stage): Promise<void> {
  const { value, shows } = stage.subject;
  for (const scene of [{ form: { readonly: true } }, { widget: { readonly: true } }]) {
    const shown = await stage.show({ value, ...scene });
    const { host, field, element } = shown;
    const wanted = shows.replace(/\s+/g, ' ');
    await stage.eventually(() =>
      demand(textOf(element).includes(wanted), `The view-only text "${textOf(element)}" lacks "${shows}".`),
    );
    if (shows) demand(textOf(element).includes(field.title), 'The view-only form has no title.');
    if (field.widget.secret) demand(!element.innerHTML.includes(`${value}`), 'The view-only form holds the secret.');
    const control = descendants(element).find((one) => isInput(one) || one.matches('[data-sf-action]'));
    demand(!control, `The view-only form has a control: ${control?.outerHTML}`);
    stage.demandValue("The page's value", shown, host.value, value);
  }
}

export async function readonly(stage: Stage): Promise<void> {
  const { value, keys } = stage.subject;
  const widget = { attributes: { readonly: true } };
  const filled = await stage.show({ value, widget });
  await stage.demandBoth(filled, value);
  if (!keys) return;
  // Keys that enter a value may change nothing where it is there already, so a blank widget gets them too.
  const empty = await stage.show({ widget });
  for (const shown of [filled, empty]) {
    const state = (): unknown => [controlStates(shown.element), [...postOf(shown.host)]];
    const before = state();
    await stage.operate(shown);
    await stage.eventually(() => demandSame('After keys, what a locked widget shows and posts', state(), before));
    shown.host.remove();
  }
}

export async function disabled(stage: Stage): Promise<void> {
  const { value } = stage.subject;
  for (const scene of [{ form: { disabled: true } }, { widget: { attributes: { disabled: true } } }]) {
    const shown = await stage.show({ value, ...scene });
    const { host, field, element } = shown;
    // A group may keep what opens its parts, such as tabs, and a link changes nothing.
    const matters = (one: Element): boolean =>
      field.widget.holds === 'value' ? !one.matches('a') : isInput(one) || one.matches('[data-sf-action]');
    const live = descendants(element).filter(matters).find(takesFocus);
    demand(!live, `A disabled widget takes the focus: ${live?.outerHTML}`);
    stage.demandValue("The page's value", shown, host.value, value);
    if (scene.widget) demandSame('What a disabled widget posts', [...postOf(host).keys()], ['_charset_', '__formid__']);
  }
}

export async function inSequence(stage: Stage): Promise<void> {
  const { value, typed = value } = stage.subject;
  const shown = await stage.show({ value: [value, typed, value], inRows: true });
  const { host, field, element } = shown;
  await stage.demandBoth(shown, [value, typed, value]);
  const ids = [...element.querySelectorAll('[id]')].map(({ id }) => id);
  demand(new Set(ids).size === ids.length, `Rows share an id: ${ids.find((id, pos) => ids.indexOf(id) !== pos)}`);
  const stateOf = (pos: number): string[] => controlStates(elementOf.get(field.rows[pos]!)!);
  await stage.eventually(() => demandSame('What the first of two equal rows shows', stateOf(0), stateOf(2)));
  const [first, second] = [stateOf(0), stateOf(1)];
  field.moveRow(1, 0);
  field.removeRow(2);
  await stage.settle(host);
  await stage.eventually(() => demandSame('What moved rows show', [stateOf(0), stateOf(1)], [second, first]));
  await stage.demandBoth(shown, [typed, value]);
  field.addRow(undefined, 0);
  await stage.settle(host);
  const outcome = await stage.serverOutcome(shown);
  await host.validate();
  if (outcome instanceof ValidationFailure) demandSame("The server's errors", outcome.errors, host.form.errors);
  else demandSame("With a blank row, the number of the server's rows", (outcome.answer as unknown[]).length, 3);
}

export async function keyboardAlone(stage: Stage): Promise<void> {
  const { value, typed = value, keys } = stage.subject;
  const shown = await stage.show();
  const reached = await stage.operate(shown);
  if (!keys) return demand(reached === stage.after, 'Tab reaches the widget, so its subject needs keys.');
  demand(reached instanceof Node && shown.element.contains(reached), 'Tab does not reach the widget.');
  for (let tries = 0; tries < 10 && !stage.after.matches(':focus'); tries++)
    await stage.tools.keyboard('{Tab}'.repeat(tries ? 3 : 1));
  demand(stage.after.matches(':focus'), 'Tab does not leave the widget.');
  await stage.demandBoth(shown, typed);
}

export async function axe(stage: Stage): Promise<void> {
  const { value } = stage.subject;
  const node = { description: 'A few words of help' };
  for (const scheme of ['light', 'dark'] as const) {
    await stage.show({ scheme, node });
    await stage.show({ scheme, value });
    await refuse(stage, await stage.show({ scheme, value, node }));
  }
  await stage.show({ value, form: { readonly: true } });
  await stage.show({ value, widget: { attributes: { readonly: true } } });
  await demandAccessible(stage);
}

/** Axe must find nothing in all that is on the stage. */
export async function demandAccessible(stage: Stage): Promise<void> {
  // Colours that are still fading in would be measured wrongly.
  for (const animation of descendants(stage.root).flatMap((one) => one.getAnimations())) animation.cancel();
  const { violations } = await stage.tools.axe(stage.root);
  const lines = violations.map(({ id, help, nodes: [one] }) => `${id}: ${help}\n${one?.html}\n${one?.failureSummary}`);
  demand(!lines.length, lines.join('\n'));
}

export async function narrow(stage: Stage): Promise<void> {
  const { value } = stage.subject;
  const { root } = stage;
  root.style.width = '320px';
  const scenes = {
    blank: () => stage.show(),
    'in error': async () => refuse(stage, await stage.show({ value })),
    'view-only': () => stage.show({ value, form: { readonly: true } }),
    'in a row': () => stage.show({ value: [value], inRows: true }),
  };
  for (const [name, show] of Object.entries(scenes)) {
    await show();
    demand(root.scrollWidth <= 320, `The form is ${root.scrollWidth} px wide when the widget is ${name}.`);
  }
}
