import type { SchemaNode } from '../../schema/node/node.js';
import { findNode } from '../../schema/node/search.js';
import { scopeFor } from '../../schema/read/handover.js';
import type { Scope } from '../../schema/read/scope.js';
import { isComputed } from '../../schema/rules/language.js';
import { ContentScope } from './content-scope.js';

type Admit = (node: SchemaNode, given: unknown, scope: ContentScope, pos: number) => unknown;

/**
 * What one content type knows of its schema.
 *
 * An appstruct is checked by the schema's own containers and conditions, run over twins of its nodes. A twin differs
 * from its node only in `deserialize`, which takes typed values and passes over those that are known to be valid.
 */
export class LearnedSchema {
  /** Values that a type finds by name, such as an enumeration's. Their identity matters, so they are never copied. */
  readonly constants = new WeakSet<object>();
  readonly #twins = new WeakMap<SchemaNode, SchemaNode>();
  /** The twins that a condition or another node's validator has looked at, and the mappings on the way to them. */
  readonly #watched = new WeakSet<SchemaNode>();
  readonly #computing = new WeakMap<SchemaNode, boolean>();
  readonly #admit: Admit;

  constructor(admit: Admit) {
    this.#admit = admit;
  }

  twinOf(node: SchemaNode): SchemaNode {
    const known = this.#twins.get(node);
    if (known) return known;
    const deserialize = (given: unknown): unknown => {
      const [scope, pos] = scopeFor(twin);
      // A branch's validator is given a twin, and may start a run of its own with it.
      return scope instanceof ContentScope ? this.#admit(node, given, scope, pos) : node.deserialize(given);
    };
    const twin: SchemaNode = Object.create(node, {
      // A getter, because a recursive schema has no end.
      children: { get: () => node.children.map((child) => this.twinOf(child)) },
      original: { value: node },
      overridesDeserialize: { value: true },
      deserialize: { value: deserialize },
    });
    this.#twins.set(node, twin);
    return twin;
  }

  /** Whether a container has a computed value anywhere in it. */
  computesIn(node: SchemaNode): boolean {
    if (!this.#computing.has(node)) this.#computing.set(node, !!node.children.length && !!findNode(node, isComputed));
    return this.#computing.get(node)!;
  }

  /** Notes that something has looked at a member of the scope's container. */
  watch(twin: SchemaNode, scope: Scope): void {
    this.#watched.add(twin);
    for (let outer = scope; outer.node && !outer.node.typ.repeats; outer = outer.parent!) this.#watched.add(outer.node);
  }

  /** Whether a change of this node's value may change what other nodes accept. */
  isWatched(node: SchemaNode): boolean {
    return this.#watched.has(this.twinOf(node));
  }
}
