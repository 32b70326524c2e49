import * as z from 'zod';
import { INTEGER } from './person.js';

const text = z.string().min(1);
// `z.coerce.number()` would read an empty box as zero, and is slower when compiled.
const integer = (max) => z.string().regex(INTEGER).transform(Number).pipe(z.number().min(0).max(max));

export const Person = z.object({
  name: text,
  age: integer(200),
  friends: z.array(z.tuple([integer(9999), text])),
  phones: z.array(z.object({ location: z.enum(['home', 'work']), number: text })),
  nickname: z.string().optional(),
});

export const value = (result) => result.data;
export const messages = (result) => result.error.issues.map(({ path, message }) => [path.join('.'), message]);
