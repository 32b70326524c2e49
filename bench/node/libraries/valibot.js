import * as v from 'valibot';
import { INTEGER } from '../person.js';

const text = v.pipe(v.string(), v.nonEmpty());
const integer = (max) => v.pipe(v.string(), v.regex(INTEGER), v.transform(Number), v.minValue(0), v.maxValue(max));

const Person = v.object({
  name: text,
  age: integer(200),
  friends: v.array(v.strictTuple([integer(9999), text])),
  phones: v.array(v.object({ location: v.picklist(['home', 'work']), number: text })),
  nickname: v.optional(v.string()),
});

export const parse = (input) => v.safeParse(Person, input);
export const value = (result) => result.output;
export const messages = (result) => result.issues.map((issue) => [v.getDotPath(issue), issue.message]);
