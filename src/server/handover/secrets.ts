import { keepsLoaded } from '../../form/exact/presence.js';
import type { Field } from '../../form/tree/field.js';
import { isSecret } from '../../form/tree/secret.js';
import { LoadedJSON } from '../../form/handover/pack.js';
import { keeperOf } from '../../interop/json-schema/keeper.js';
import { CHOICE, ENTRIES } from '../../interop/json-schema/types/names.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { takesSecret } from '../../schema/node/secret.js';
import { isRecord } from '../../schema/values/data.js';
import { isAbsent, nil } from '../../schema/values/sentinels.js';

/** A union of a JSON Schema has a field for each shape that its one value may have. */
const shapesOf = (node: SchemaNode): SchemaNode[] =>
  node.has(CHOICE) ? [node, ...node.children.filter(({ name }) => name !== CHOICE).flatMap(shapesOf)] : [node];

/** The nodes that may stand for a member of a node's value. */
function nodesFor(node: SchemaNode, key: string | number): SchemaNode[] {
  const { children, typ } = node;
  const isPosition = typeof key === 'number';
  if (typ.repeats) return isPosition ? children : [];
  const named = isPosition ? children.slice(key, key + 1) : children.filter(({ name }) => name === key);
  const rest = node.get(ENTRIES)?.children[0];
  if (!rest || named.some(({ name }) => name !== ENTRIES)) return named;
  return [isPosition ? rest : rest.children.at(-1)!];
}

/** The secrets of one form. They are found by their nodes, as a loaded value also has parts that no field shows. */
export class Secrets {
  /** The nodes of those that were loaded, and that a save keeps unless a person types another. */
  readonly heldBack = new Set<SchemaNode>();
  readonly #nodes = new Set<SchemaNode>();
  /** A part of the schema has no fields yet. */
  #hasUnmade = false;
  #drawn: Set<string> | undefined;

  constructor(private readonly form: Field) {
    form.walk((field) => this.#note(field));
  }

  #note(field: Field): void {
    const { node, widget, initial, start, rows } = field;
    this.#hasUnmade ||= !field.madeChildren && node.children.length > 0;
    // A row that was removed is still part of the loaded value, and comes back with `reset()`.
    if (widget.holds === 'rows' && Array.isArray(start) && start !== rows)
      for (const row of start as Field[]) if (!row.attached) row.walk((inner) => this.#note(inner));
    // A token is in the HTML anyway.
    if (!isSecret(field) || widget.mustBePosted) return;
    this.#nodes.add(node);
    if (widget.holds !== 'value' || isAbsent(initial) || initial === '') return;
    if (keepsLoaded(field) || !widget.isBlank(field, widget.serialize(field, initial))) this.heldBack.add(node);
  }

  /** Whether the schema itself holds one. */
  get areInSchema(): boolean {
    const isValue = (value: unknown): boolean => !!value && typeof value !== 'symbol' && !isAbsent(value);
    return [...this.#nodes].some((node) => isValue(node.default) || isValue(node.missing));
  }

  /** A copy of the form's loaded value that has none. */
  takeOutOf(loaded: unknown): unknown {
    return this.#nodes.size || this.#hasUnmade ? this.#without([this.form.node], loaded, false) : loaded;
  }

  #isSecret(node: SchemaNode): boolean {
    return this.#nodes.has(node) || takesSecret(node.widget ?? node.typ.widget);
  }

  /** Fields of one name may be secret in one branch and not in another. Then the field that is on show decides. */
  #isOnShow(value: unknown): boolean {
    if (!this.#drawn) {
      const drawn = (this.#drawn = new Set());
      this.form.walk((field) => {
        if (field.widget.holds === 'value' && field.visible && !isSecret(field)) drawn.add(textOf(field.initial));
      });
    }
    return this.#drawn.has(textOf(value));
  }

  #without(given: readonly SchemaNode[], value: unknown, isJSON: boolean): unknown {
    if (value instanceof LoadedJSON) return new LoadedJSON(this.#without(given, value.json, true));
    const nodes = isJSON ? given.flatMap(shapesOf) : given;
    const secret = nodes.filter((node) => this.#isSecret(node));
    const isGroup = typeof value === 'object' && !secret.some(({ children }) => children.length);
    if (secret.length && (secret.length === nodes.length || (!isGroup && !this.#isOnShow(value)))) return nil;
    const member = (part: unknown, key: string | number): unknown => {
      const inner = nodes.flatMap((node) => nodesFor(node, key));
      return inner.length ? this.#without(inner, part, isJSON) : part;
    };
    // JSON has no nil. A row keeps its place as a blank, and a property is left out.
    if (Array.isArray(value)) return value.map(member).map((part) => (isJSON && part === nil ? '' : part));
    if (!isRecord(value) || !nodes.some(({ children }) => children.length)) return value;
    const entries = Object.entries(value).map(([key, part]) => [key, member(part, key)]);
    const leavesOut = isJSON || nodes.some(keeperOf);
    return Object.fromEntries(leavesOut ? entries.filter(([, part]) => part !== nil) : entries);
  }
}

const textOf = (value: unknown): string => (typeof value === 'object' ? JSON.stringify(value) : String(value));
