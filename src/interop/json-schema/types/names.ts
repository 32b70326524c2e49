// The fields that have no name in the JSON.

/** The rows that hold an object's other properties, or the rest of a tuple. */
export const ENTRIES = '__entries__';

/** The select that picks the branch of a union. Its value is the name of the branch's field. */
export const CHOICE = '__choice__';

export const branchName = (pos: number): string => `option${pos + 1}`;
