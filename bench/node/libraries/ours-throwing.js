import { Person } from '../our-schema.js';

export function parse(input) {
  try {
    return Person.deserialize(input);
  } catch (error) {
    return error;
  }
}

export const value = (result) => result;
export const messages = (error) => Object.entries(error.asdict());
