import { makeContentType } from 'limone-forms/content';
import { mapping, string } from 'limone-forms/schema';

export const Cat = makeContentType(mapping({ name: string() }), 'Cat');
export * as people from '../person.js';

export function feed(): never {
  throw new Error('A scan must call no export.');
}
