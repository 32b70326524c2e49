import { leavesOf, madeLeavesOf } from '../../form/tree/collect.js';
import { isEdited } from '../../form/tree/dirty.js';
import type { Field } from '../../form/tree/field.js';
import { isSecret } from '../../form/tree/secret.js';
import { isEditable } from './actions.js';
import type { PageNotes } from './page-notes.js';

// A password is never written into a page, and a file that no store keeps cannot be. The person has to be told, or an
// optional one would be left out of the next post without their knowing.

export const isBlank = (leaf: Field): boolean => leaf.widget.isBlank(leaf, leaf.pstruct);

function holdsContents(leaf: Field): boolean {
  const controls = leaf.widget.multipart ? leaf.widget.controls(leaf, leaf.controlName, leaf.pstruct) : [];
  return controls.some(([, value]) => value instanceof File && value.name);
}

/** The fields with input that the next page cannot hold. */
export function aboutToBeCleared(form: Field): Field[] {
  const isLost = (leaf: Field): boolean => (isSecret(leaf) ? !isBlank(leaf) : holdsContents(leaf));
  return madeLeavesOf(form).filter(
    (leaf) => !leaf.widget.mustBePosted && isLost(leaf) && isEditable(leaf) && isEdited(leaf),
  );
}

/** The fields that an earlier page had cleared, and that have not been filled in again. */
export function stillCleared(form: Field, notes: PageNotes | undefined): Field[] {
  return notes ? leavesOf(form).filter((leaf) => notes(leaf)?.cleared && (isBlank(leaf) || !isEdited(leaf))) : [];
}
