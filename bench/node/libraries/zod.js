import { Person } from '../zod-schema.js';

export { messages, value } from '../zod-schema.js';
export const parse = (input) => Person.safeParse(input);
