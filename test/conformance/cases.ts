import { dateTime, drop, nil, type SchemaDocument, Temporal } from 'limone-forms/schema';
import { expect } from 'vitest';

/** What a call gave: a value as tagged JSON, or messages by dotted path. */
export type Outcome = { value: unknown } | { errors: Record<string, string> };

export interface Run {
  op: 'deserialize' | 'serialize' | 'flatten' | 'unflatten' | 'validate' | 'type';
  input: unknown;
  value?: unknown;
  /** `'*'` stands for any message. */
  errors?: Record<string, string>;
  [extra: string]: unknown;
}

export interface Case {
  line: number;
  why?: string;
  schema: SchemaDocument;
  runs: Run[];
  [extra: string]: unknown;
}

/** Takes the text of a .jsonl file, as `import text from './colander.jsonl?raw'` gives it in Node and in browsers. */
export function readCases(text: string): Case[] {
  return text.split('\n').flatMap((json, index) => (json.trim() ? { ...JSON.parse(json), line: index + 1 } : []));
}

function overMembers(container: object, convert: (member: unknown) => unknown): unknown {
  if (Array.isArray(container)) return container.map(convert);
  return Object.fromEntries(Object.entries(container).map(([key, member]) => [key, convert(member)]));
}

const untag: Record<string, (v: never) => unknown> = {
  nil: () => nil,
  drop: () => drop,
  bigint: BigInt,
  set: (v: unknown[]) => new Set(v),
  date: (v: string) => Temporal.PlainDate.from(v),
  time: (v: string) => Temporal.PlainTime.from(v),
  dateTime: (v: string) => dateTime().deserialize(v),
};

/** Tagged JSON to a value. */
export function decode(json: unknown): unknown {
  if (typeof json !== 'object' || !json) return json;
  const { $: tag, v } = json as { $?: string; v: never };
  return tag ? untag[tag]!(v) : overMembers(json, decode);
}

/** A value to tagged JSON. */
export function encode(value: unknown): unknown {
  if (typeof value === 'symbol') return { $: value === nil ? 'nil' : value === drop ? 'drop' : value.description };
  if (typeof value === 'bigint') return { $: 'bigint', v: `${value}` };
  if (typeof value !== 'object' || !value) return value;
  if (value instanceof Set) return { $: 'set', v: [...value].sort() };
  if (value instanceof Temporal.PlainDate) return { $: 'date', v: `${value}` };
  if (value instanceof Temporal.PlainTime) return { $: 'time', v: `${value}` };
  if (value instanceof Temporal.ZonedDateTime) return { $: 'dateTime', v: `${value}`.replace(/\[.*/, '') };
  return overMembers(value, encode);
}

/** Asserts that a call gave what its run records. */
export function expectOutcome(run: Run, got: Outcome): void {
  const hint = `${run.op}(${JSON.stringify(run.input)})`;
  if (!run.errors) return expect(got, hint).toEqual({ value: run.value });
  const errors = overMembers(run.errors, (text) => (text === '*' ? expect.stringMatching(/\S/) : text));
  expect(got, hint).toEqual({ errors });
}
