// What Zod recommends for hot paths. It generates code with `new Function`.
import * as z from 'zod';
import { Person } from '../zod-schema.js';

const Compiled = z.compile(Person, { strict: true });

export { messages, value } from '../zod-schema.js';
export const parse = (input) => Compiled.safeParse(input);
