// Random edits of a nested form, after each of which the screen, the cstruct and the post must match a plain model.
import fc from 'fast-check';
import { boolean, integer, length, mapping, nil, sequence, string } from 'limone-forms';
import { expect, it } from 'vitest';
import { fuzz } from '../support/fuzz.js';
import { mount, posted, shownErrors, submit } from '../support/forms.js';

const widget = { type: 'sequence', orderable: true };
const schema = mapping({
  title: string({ default: 'new' }),
  teams: sequence(
    mapping(
      {
        size: integer({ default: 1 }),
        open: boolean(),
        note: string({ when: { field: 'open', equals: true } }),
        members: sequence(string({ name: 'member', validator: length({ min: 2 }) }), { widget }),
      },
      { name: 'team' },
    ),
    { widget },
  ),
});

/** `judged` is the text that the last submit saw: while that stays, so must its message. */
type Box = { text: string; judged?: string };
type Team = { size: Box; open: boolean; note: Box; members: Box[] };
type Model = { title: Box; teams: Team[] };

/** The visible text boxes in the order of the page. */
function boxesOf({ title, teams }: Model): [path: string, box: Box][] {
  return [
    ['title', title],
    ...teams.flatMap(({ size, open, note, members }, t) => [
      [`teams.${t}.size`, size],
      ...(open ? [[`teams.${t}.note`, note]] : []),
      ...members.map((box, m) => [`teams.${t}.members.${m}`, box]),
    ]),
  ] as [string, Box][];
}

function messageFor(path: string, text: string): string | undefined {
  if (!text) return 'Required';
  if (path.endsWith('size')) return /^\d+$/.test(text) ? undefined : `"${text}" is not a number`;
  return path.includes('members') && text.length < 2 ? 'Shorter than minimum length 2' : undefined;
}

function dataOf({ title, teams }: Model, text, size, open) {
  return {
    title: text(title),
    teams: teams.map((team) => ({
      size: size(team.size),
      open: open(team.open),
      ...(team.open && { note: text(team.note) }),
      members: team.members.map(text),
    })),
  };
}

function postOf({ title, teams }: Model) {
  const group = (marker, inside) => [['__start__', marker], ...inside, ['__end__', marker]];
  const team = ({ size, open, note, members }: Team) =>
    group('team:mapping', [
      ['size', size.text],
      ...(open ? Object.entries({ open: 'true', note: note.text }) : []),
      ...group(
        'members:sequence',
        members.map(({ text }) => ['member', text]),
      ),
    ]);
  return [['title', title.text], ...group('teams:sequence', teams.flatMap(team))];
}

const textBoxes = (element) => [...element.querySelectorAll('input[type=text]')];

async function perform(element, model: Model, { kind, a, b, text }) {
  const pick = (list, index) => list[index % list.length];
  const lists = [model.teams, ...model.teams.map(({ members }) => members)];
  const list = pick(lists, a);
  const owner = element.querySelectorAll('sf-sequence')[lists.indexOf(list)];
  const pos = b % list.length;
  const press = (action, index) =>
    [...owner.querySelectorAll(`[data-sf-action=${action}]`)]
      .filter((button) => button.closest('sf-sequence') === owner)
      .at(index)
      .click();
  const boxes = boxesOf(model);
  if (kind === 'type' || kind === 'clear') {
    const [, box] = pick(boxes, a);
    const control = pick(textBoxes(element), a);
    control.value = box.text = kind === 'type' ? text : '';
    box.judged = undefined;
    control.dispatchEvent(new Event('input', { bubbles: true }));
  } else if (kind === 'tick' && model.teams.length) {
    const team = pick(model.teams, a);
    team.open = !team.open;
    team.note.judged = undefined;
    pick(element.querySelectorAll('[type=checkbox]'), a).click();
  } else if (kind === 'add') {
    list.push(
      list === model.teams ? { size: { text: '1' }, open: false, note: { text: '' }, members: [] } : { text: '' },
    );
    press('add', 0);
  } else if (kind === 'remove' && list.length) {
    list.splice(pos, 1);
    press('remove', pos);
  } else if ((kind === 'up' && pos > 0) || (kind === 'down' && pos < list.length - 1)) {
    list.splice(pos + (kind === 'up' ? -1 : 1), 0, ...list.splice(pos, 1));
    press(kind, pos);
  } else if (kind === 'submit') {
    for (const [, box] of boxes) box.judged = box.text;
    const isValid = boxes.every(([path, box]) => !messageFor(path, box.text));
    const appstruct = dataOf(
      model,
      (box) => box.text,
      (box) => Number(box.text),
      Boolean,
    );
    expect((await submit(element))?.appstruct).toEqual(isValid ? appstruct : undefined);
  }
  await element.updateComplete;
}

function compare(element, model: Model) {
  const boxes = boxesOf(model);
  const entered = ({ text }) => text || nil;
  expect(textBoxes(element).map(({ value }) => value)).toEqual(boxes.map(([, { text }]) => text));
  expect([...element.querySelectorAll('[type=checkbox]')].map(({ checked }) => checked)).toEqual(
    model.teams.map(({ open }) => open),
  );
  expect(element.cstruct).toEqual(dataOf(model, entered, entered, String));
  expect(posted(element)).toEqual(postOf(model));
  // A field that was edited since the submit may wait to be left. It must never show another's message, or an old one.
  const shown = shownErrors(element);
  const due = boxes
    .filter(([path, box]) => box.judged === box.text || path in shown)
    .map(([path, { text }]) => [path, messageFor(path, text)]);
  expect(shown).toEqual(Object.fromEntries(due));
}

const step = fc.record({
  kind: fc.constantFrom(...'type type type clear tick add add add remove up down submit'.split(' ')),
  a: fc.nat(50),
  b: fc.nat(50),
  text: fc.constantFrom('7', '42', 'x', 'abc', '4x7', 'zoë'),
});

it('agrees with a model after every step', async () => {
  const steps = fc.array(step, { minLength: 30, maxLength: 60 });
  await fc.assert(
    fc.asyncProperty(steps, async (actions) => {
      const element = await mount(schema);
      const model: Model = { title: { text: 'new' }, teams: [] };
      try {
        for (const action of actions) {
          await perform(element, model, action);
          compare(element, model);
        }
      } finally {
        element.remove();
      }
    }),
    fuzz(15),
  );
}, 600_000);
