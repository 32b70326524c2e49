import type { Field } from '../../src/form/tree/field.js';
import { hasFault } from '../../src/form/validation/checking.js';
import { suggest } from '../../src/schema/values/suggest.js';
import type { Section } from '../mapping/sections.js';

/** The name by which a wizard's review is asked for. */
const REVIEW = 'review';

/** Only the review has no fields of its own. */
export const isReview = (step: Section | undefined): boolean => !!step?.shown && !step.members.length;

/** Whether checking a step would find nothing, as far as that is known with no wait. It shows no message. */
export function isComplete({ members, errorCount }: Section): boolean {
  return !errorCount && !members.some((member) => member.visible && hasFault(member));
}

/** The name of a step's first field, or `'review'`. */
export const nameOfStep = ({ members }: Section): string =>
  (members.find(({ node }) => !node.typ.isNote) ?? members[0])?.name ?? REVIEW;

/** The step that shows under a number, or holds the field of a name. It is `undefined` if that field is hidden. */
export function findStep(wizard: Field, shown: readonly Section[], wanted: number | string): Section | undefined {
  if (typeof wanted === 'number') {
    if (shown[wanted - 1]) return shown[wanted - 1];
    throw new RangeError(`There is no step ${wanted}. The steps are numbered from 1 to ${shown.length}.`);
  }
  const names = wizard.children.map(({ name }) => name);
  if (names.includes(wanted)) return shown.find(({ members }) => members.some(({ name }) => name === wanted));
  const review = shown.find(isReview);
  if (review && wanted === REVIEW) return review;
  throw new RangeError(`No step has a field "${wanted}". ${suggest(`${wanted}`, review ? [...names, REVIEW] : names)}`);
}
