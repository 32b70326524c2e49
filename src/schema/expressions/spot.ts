import type { SchemaNode } from '../node/node.js';
import { isRecord, own, toArray } from '../values/data.js';
import { drop, isAbsent } from '../values/sentinels.js';
import { UNREADABLE } from './value.js';

/**
 * One place in the data that an expression reads, whether that is a cstruct, typed data or a form's fields. It is read
 * part by part, so a mistake in one cell of a row hides nothing but that cell.
 */
export interface Spot {
  readonly node: SchemaNode;
  /** Its typed value: `undefined` if it is hidden or has none, or `UNREADABLE`. A container that is there gives `true`. */
  value(): unknown;
  /** A mapping's or a tuple's member, which the node must have. */
  member(name: string): Spot;
  /** A sequence's rows. */
  rows(): readonly Spot[];
  /** Gives what `work` does, perhaps from an earlier call with the same key, while nothing has changed. */
  remember?<T>(key: object, work: () => T): T;
}

/** The containers in which a name is looked for, from the inside out. */
export type Around = readonly Spot[];

export const isContainer = ({ typ }: SchemaNode): boolean => typ.positional !== undefined;

/** The rows that are part of a sequence's value. */
export function keptRows(sequence: Spot): readonly Spot[] {
  const { missing, when } = sequence.node.children[0]!;
  const rows = sequence.rows();
  return missing === drop || when ? rows.filter((row) => row.value() !== undefined) : rows;
}

/** A place in typed data. The members of what is blank or unreadable are so too. */
export class DataSpot implements Spot {
  constructor(
    readonly node: SchemaNode,
    private readonly data?: unknown,
  ) {}

  value(): unknown {
    const { data } = this;
    if (isAbsent(data)) return data === null ? null : undefined;
    return isContainer(this.node) && data !== UNREADABLE ? true : data;
  }

  member(name: string): Spot {
    const { data, node } = this;
    const { node: first, key } = node.typ.member(node, name)!;
    if (!isRecord(data) && !Array.isArray(data)) return new DataSpot(first, data === UNREADABLE ? data : undefined);
    // The branches of a variant may each have a child of this name.
    const isChosen = (child: SchemaNode): boolean =>
      child.name === name && child.branch === own(data, node.children[0]!.name);
    const chosen = first.branch === undefined ? first : node.children.find(isChosen);
    return new DataSpot(chosen ?? first, own(data, key));
  }

  rows(): readonly Spot[] {
    const rows = this.data === UNREADABLE ? [UNREADABLE] : (toArray(this.data) ?? []);
    return rows.map((row) => new DataSpot(this.node.children[0]!, row));
  }
}
