import type { SchemaNode } from '../../../schema/node/node.js';
import { Known } from '../../../schema/read/known.js';
import { isShown } from '../../../schema/read/read.js';
import { Scope } from '../../../schema/read/scope.js';
import { BooleanType } from '../../../schema/types/boolean.js';
import { serializeMembers } from '../../../schema/types/containers/container.js';
import { copyData, type Data, own, put } from '../../../schema/values/data.js';
import { drop, nil } from '../../../schema/values/sentinels.js';
import { filling, withFilling } from './filling.js';
import { Unshown } from './verbatim.js';

export const isBox = (node: SchemaNode): boolean => node.typ instanceof BooleanType;

/** The cstruct of a checkbox that gives no `false` unless a person has ticked it. */
export const WITHHELD = '';

/** Serializes the members of one group, for any choice of those that are filled in where the value lacks them. */
export class Members {
  readonly #parts = new Map<SchemaNode, unknown>();
  /** Conditions look at the fields that have none, and at earlier ones that have. */
  readonly #children: SchemaNode[];

  /** `given` has JSON by field name. Nothing is filled in under the names that are `guarded`. */
  constructor(
    private readonly node: SchemaNode,
    private readonly given: Data,
    private readonly guarded?: ReadonlySet<string>,
  ) {
    this.#children = [...node.children.filter(({ when }) => !when), ...node.children.filter(({ when }) => when)];
  }

  isGiven({ name }: SchemaNode): boolean {
    return own(this.given, name) !== nil;
  }

  /** The cstruct of a child's value, or else of its default. */
  partOf(child: SchemaNode): unknown {
    if (!this.#parts.has(child)) {
      const value = own(this.given, child.name);
      const write = (): unknown => serializeMembers(this.node, [value], child)[0];
      const isGuarded = this.guarded?.has(child.name) && filling() === 'defaults';
      this.#parts.set(child, isGuarded ? withFilling('withheld', write) : write());
    }
    return this.#parts.get(child);
  }

  /** The cstruct that a form would collect for a child that is filled in. */
  filled(child: SchemaNode): unknown {
    const part = this.partOf(child);
    return part === nil && isBox(child) ? 'false' : part;
  }

  /** The children whose conditions hold. */
  shown(fills: (child: SchemaNode) => boolean): SchemaNode[] {
    if (!this.#children.at(-1)?.when) return this.#children;
    const collected: Data = {};
    const scope = new Scope('peek').enter(this.node, collected, 0);
    return this.#children.filter((child) => {
      if (child.when && !isShown(child, scope)) return false;
      if (this.isGiven(child) || fills(child)) put(collected, child.name, this.filled(child));
      else if (filling() === 'exact') put(collected, child.name, new Known(drop));
      return true;
    });
  }

  /** What the JSON lacks and is not filled in stays lacking, so that reading it back does not make it a blank field. */
  cstruct(fills: (child: SchemaNode) => boolean): Data {
    const cstruct: Data = {};
    const shown = new Set(this.shown(fills));
    for (const child of this.node.children.filter((one) => shown.has(one))) {
      if (this.isGiven(child)) put(cstruct, child.name, this.partOf(child));
      else if (!fills(child)) {
        if (isBox(child) && filling() !== 'exact') put(cstruct, child.name, WITHHELD);
      } else if (this.partOf(child) !== nil) put(cstruct, child.name, this.partOf(child));
    }
    for (const [name, value] of Object.entries(this.given)) {
      if (Object.hasOwn(cstruct, name) || value === undefined) continue;
      put(cstruct, name, this.node.has(name) ? new Unshown(copyData(value)) : copyData(value));
    }
    return cstruct;
  }
}
