import { titleOf } from '../../../schema/node/titles.js';
import { words } from '../fields/words.js';
import type { Schema } from '../model.js';
import { type Choice, choicesOf, first, partsOf, shownKinds } from '../read/analysis.js';

// What the branches of a union are called in its "Kind" select.

export interface Named {
  schemas: readonly Schema[];
  /** The schemas that say what sets it apart. */
  own: readonly Schema[];
}

type Namer = (branch: Named, unnamed: readonly Named[], all: readonly Named[]) => string | undefined;

const LONGEST = 60;
/** Names that generators make up, such as `__schema0` and `def-12`. */
const GENERATED = /^[\W_]*(schema|def|definition|type|item|option|variant|anon\w*)?[\W_\d]*$/i;
const JARGON = /\b(Object|Array|String|Or|Map|Dict|Enum|Union|Ref)\b/;

const asWords = (name: string): string => titleOf(name.replaceAll('-', '_')).trim();
const shown = ([value, label]: Choice): string => label ?? (typeof value === 'string' ? value : JSON.stringify(value));

function few(texts: readonly string[]): string {
  return texts.slice(0, 3).join(', ') + (texts.length > 3 ? ', …' : '');
}

function title({ own }: Named): string | undefined {
  const found = first(partsOf(own), 'title');
  return found && /^[a-z]+([A-Z_][a-z]*)+$/.test(found) ? asWords(found) : found;
}

function constant({ schemas }: Named): string | undefined {
  const choices = choicesOf(schemas);
  if (choices?.length !== 1) return undefined;
  const [value, label] = choices[0]!;
  return label ?? (typeof value === 'boolean' ? words[`${value}`] : shown([value]));
}

function definition({ own }: Named): string | undefined {
  const name = first(partsOf(own), 'name');
  if (!name || GENERATED.test(name)) return undefined;
  return asWords(name.replace(/\.json$/, '')).replace(/ (Definition|Def|Schema)$/, '');
}

function wordyDefinition(branch: Named): string | undefined {
  const name = definition(branch);
  return name && !JARGON.test(name) ? name : undefined;
}

/** "Address" says more than "Group", and "Package Exports Entry Path" less than "Text". */
function shortDefinition(branch: Named): string | undefined {
  const name = wordyDefinition(branch);
  return name && name.split(' ').length <= 2 ? name : undefined;
}

function kind({ schemas }: Named): string | undefined {
  const kinds = shownKinds(schemas) ?? [];
  if (kinds.length === 1) return words[kinds[0] as keyof typeof words];
  if (!kinds.length || kinds.includes('array')) return undefined;
  return kinds.every((one) => ['string', 'number', 'integer'].includes(one)) ? words.textOrNumber : words.single;
}

function soleKind(branch: Named, _unnamed: readonly Named[], all: readonly Named[]): string | undefined {
  const word = kind(branch);
  return all.some((other) => other !== branch && kind(other) === word) ? undefined : word;
}

/** The value of a property that can have only one, as `type: "git"`. */
function tag({ own }: Named): string | undefined {
  const properties = partsOf(own).flatMap((part) => [...(part.properties?.values() ?? [])]);
  const [choice] = properties.map((property) => choicesOf([property])).find((list) => list?.length === 1) ?? [];
  return typeof choice?.[0] === 'string' ? shown(choice) : undefined;
}

const LISTS: Readonly<Record<string, string>> = {
  string: words.texts,
  number: words.numbers,
  integer: words.numbers,
  object: words.groups,
};

/** What it holds: its choices, or the kind of its items. */
function contents({ schemas }: Named): string | undefined {
  const choices = choicesOf(schemas);
  if (choices) return few(choices.map(shown));
  const items = partsOf(schemas).flatMap((part) => part.items ?? []);
  return shownKinds(schemas)?.join() === 'array' ? LISTS[shownKinds(items)?.join() ?? ''] : undefined;
}

function requiredIn({ own }: Named): string[] {
  return partsOf(own).flatMap((part) => part.required ?? []);
}

function declaredIn({ own }: Named): string[] {
  return partsOf(own).flatMap((part) => [...(part.properties?.keys() ?? [])]);
}

/** Names a group by the properties that not all of the branches have. */
function byProperties(namesIn: (branch: Named) => string[]): Namer {
  return (branch, unnamed) => {
    const isCommon = (name: string): boolean =>
      unnamed.length > 1 && unnamed.every((other) => namesIn(other).includes(name));
    const telling = [...new Set(namesIn(branch))].filter((name) => /\p{L}/u.test(name) && !isCommon(name));
    return few(telling.map(asWords));
  };
}

function summary({ own }: Named): string | undefined {
  const [sentence = ''] = first(partsOf(own), 'description')?.split(/\.(?:\s|$)|\n/) ?? [];
  return sentence.length <= LONGEST ? sentence : undefined;
}

/** The best first. A branch gets the first name that no other one would get. */
const NAMERS: readonly Namer[] = [
  title,
  constant,
  shortDefinition,
  soleKind,
  tag,
  wordyDefinition,
  contents,
  byProperties(requiredIn),
  byProperties(declaredIn),
  kind,
  summary,
  definition,
];

/** A different name for each branch. `given` holds those that are decided already. */
export function labelsOf(branches: readonly Named[], given: readonly (string | undefined)[] = []): string[] {
  const labels = branches.map((_, pos) => given[pos]);
  for (const namer of NAMERS) {
    const unnamed = branches.filter((_, pos) => !labels[pos]);
    const names = branches.map((branch, pos) => labels[pos] ?? namer(branch, unnamed, branches));
    names.forEach((name, pos) => {
      if (name && names.indexOf(name) === names.lastIndexOf(name)) labels[pos] = name;
    });
  }
  return branches.map((branch, pos) => labels[pos] ?? `${pos + 1}. ${title(branch) ?? kind(branch) ?? ''}`.trim());
}
