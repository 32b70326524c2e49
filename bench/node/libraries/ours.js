import { Person } from '../our-schema.js';

export const parse = (input) => Person.safeDeserialize(input);
export const value = (result) => result.value;
export const messages = (result) => Object.entries(result.error.asdict());
