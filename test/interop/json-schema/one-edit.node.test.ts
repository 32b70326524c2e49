import { type Field, Form, ValidationFailure } from 'limone-forms/form';
import { fromJSONSchema } from 'limone-forms/json-schema';
import { drop } from 'limone-forms/schema';
import { describe, expect, it } from 'vitest';
import { fuzz } from '../../support/fuzz.js';
import { generator, seeded } from './generate.js';
import { ajvs, asBrowserPosts, forAjv, restored, saved } from './support.js';

const { seed, numRuns } = fuzz(80);

type Path = (string | number)[];
type Holder = Record<string | number, unknown>;

/** What a person does, and what that must do to the JSON. */
interface Edit {
  name: string;
  path: Path;
  perform(): void;
  apply(holder: Holder, key: string | number): void;
}

const isHolder = (value: unknown): value is Holder => typeof value === 'object' && value !== null;

const at = (root: unknown, path: Path) => path.reduce((one, step) => (isHolder(one) ? one[step] : undefined), root);

/** The path in the JSON of a field's member. Branches, and the rows of other properties, have no step of their own. */
function pathOf(member: Field, path: Path): Path {
  const { parent, name, pos } = member;
  if (name === '__entries__' || parent!.node.has('__choice__') || parent!.name === 'entry') return path;
  if (name === 'entry') return [...path, member.get('key').pstruct as string];
  if (parent!.name === '__entries__') return [...path, parent!.pos + pos];
  return [...path, parent!.node.typ.repeats ? pos : name];
}

function editsOf(field: Field, path: Path, root: unknown, exact: boolean): Edit[] {
  const value = at(root, path);
  const edits: Edit[] = [];
  const add = (name: string, perform: Edit['perform'], apply: Edit['apply']) =>
    edits.push({ name, path, perform, apply });
  const set = (pstruct: unknown, next: unknown) =>
    add(
      'enter',
      () => field.enter(pstruct),
      (holder, key) => (holder[key] = next),
    );
  const { tag } = field.widget;
  if (value === undefined) return [];
  if (tag === 'sf-checkbox') set(value ? undefined : 'true', !value);
  else if (tag === 'sf-text-input' && typeof value === 'string') set('ab', 'ab');
  else if (tag === 'sf-text-input' && typeof value === 'number') set('2', 2);
  else if (Array.isArray(value) && field.node.typ.repeats && field.name !== '__entries__' && field.rows.length) {
    add(
      'remove a row',
      () => field.removeRow(0),
      (holder, key) => (holder[key] as unknown[]).shift(),
    );
    add(
      'move a row',
      () => field.moveRow(0, value.length),
      (holder, key) => (holder[key] as unknown[]).push((holder[key] as unknown[]).shift()),
    );
  }
  if (exact && field.name === path.at(-1) && field.node.missing === drop && !/^\d$/.test(field.name)) {
    add(
      'remove',
      () => field.setAbsent(true),
      (holder, key) => delete holder[key],
    );
  }
  const members = field.members.filter(({ shown, name }) => shown && name !== '__choice__' && name !== 'key');
  edits.push(...members.flatMap((member) => editsOf(member, pathOf(member, path), root, exact)));
  // A value that only another branch of a union takes needs a second edit: the choice of that branch.
  const staysInBranch = (edit: Edit) =>
    new Form(field.node, { appstruct: at(edited(root, edit), path), exact: true }).value !== undefined;
  return field.parent?.node.has('__choice__') ? edits.filter(staysInBranch) : edits;
}

function edited(value: unknown, { path, apply }: Edit): unknown {
  const copy = structuredClone(value);
  apply(
    path.slice(0, -1).reduce((holder, step) => holder[step] as Holder, copy as Holder),
    path.at(-1)!,
  );
  return copy;
}

/** `result` less the properties that `expected` lacks, which a form that is not exact may fill in. */
function lessAdded(result: unknown, expected: unknown): unknown {
  if (!isHolder(result) || !isHolder(expected)) return result;
  if (Array.isArray(result)) return result.map((item, pos) => lessAdded(item, expected[pos]));
  const kept = Object.entries(result).filter(([key]) => Object.hasOwn(expected, key));
  return Object.fromEntries(kept.map(([key, member]) => [key, lessAdded(member, expected[key])]));
}

/** What a server reads from a form's post, or its messages. */
function received(form: Form, server: Form): unknown {
  try {
    return server.validate(asBrowserPosts(form));
  } catch (error) {
    if (error instanceof ValidationFailure) return { refused: server.errors };
    throw error;
  }
}

const shownOf = (field: Field): Field[] => [field, ...field.members.filter(({ shown }) => shown).flatMap(shownOf)];

describe.each([true, false])('a generated schema and value, with exact %s', (exact) => {
  it('differ by one edit only at its path', { timeout: numRuns * 400 }, () => {
    const random = seeded(seed + +exact);
    const next = generator(random, '2020', { awkward: true });
    const counts = { opened: 0, edited: 0 };
    for (let run = 0; run < numRuns; run++) {
      const sample = next();
      const accepts = ajvs[2020].compile(forAjv(sample.schema));
      const node = fromJSONSchema(sample.schema);
      for (const value of Array.from({ length: 5 }, sample.value)) {
        const open = () => new Form(node, { appstruct: structuredClone(value), exact });
        const form = open();
        let hint = `${JSON.stringify(value)} under ${JSON.stringify(sample.schema)}`;
        if (!accepts(value)) {
          // Invalid data opens. Under `exact` nothing completes it, and only a time with no offset is let pass.
          const mayPass = !exact || /\d\d:\d\d"/.test(JSON.stringify(value));
          if (!mayPass) expect(form.value, hint).toBeUndefined();
          continue;
        }
        const gives = (result: unknown, expected: unknown, when: string) => {
          const text = JSON.stringify(exact ? result : lessAdded(result, expected));
          expect(text, `${when}: ${hint}`).toBe(JSON.stringify(expected));
          expect(accepts(result), `${when}: ${JSON.stringify(result)} from ${hint}`).toBe(true);
        };
        gives(form.value, value, 'untouched');
        gives(received(form, open()), value, 'posted untouched');
        counts.opened++;

        const edits = editsOf(form, [], value, exact).filter((one) => accepts(edited(value, one)));
        const edit = edits[Math.floor(random() * edits.length)];
        if (!edit) continue;
        const conditional = shownOf(form).filter((field) => field.node.when);
        edit.perform();
        // An edit that hides a field takes its value out, as it should.
        if (conditional.some((field) => field.attached && !field.shown)) continue;
        hint = `${edit.name} at ${edit.path.join('.')} of ${hint}`;
        const expected = edited(value, edit);
        gives(form.value, expected, 'edited');
        gives(received(form, open()), expected, 'posted');
        gives(restored(form, open()).value, expected, 'from a draft');
        gives(saved(form).value, expected, 'saved again');
        form.reset();
        gives(form.value, expected, 'reset after a save');
        counts.edited++;
      }
      ajvs[2020].removeSchema(accepts.schema);
    }
    if (import.meta.env.VITE_FUZZ_FACTOR) console.log(counts);
    expect(counts.opened).toBeGreaterThan(numRuns);
    expect(counts.edited).toBeGreaterThan(counts.opened / 3);
  });
});
