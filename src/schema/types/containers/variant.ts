import { resolve } from '../../binding/bind.js';
import { build, toChild } from '../../node/build.js';
import { type Data, isRecord, own } from '../../values/data.js';
import type { TypeEntries } from '../../node/document-entry.js';
import type { Appstruct, Built, Children, ChildrenOf, NoOptions, Simplify, Typed } from '../../node/infer.js';
import { failure, Invalid } from '../../read/invalid.js';
import type { SchemaNode } from '../../node/node.js';
import type { NodeOptions } from '../../node/options.js';
import { prepare, refuseAsync, validateAt } from '../../read/read.js';
import type { Condition, Rule } from '../../rules/rules.js';
import type { Scope } from '../../read/scope.js';
import { markdownOf } from '../../text/node-texts.js';
import { drop, type Nil, nil } from '../../values/sentinels.js';
import type { AnyValidator, Values } from '../../validators/validator.js';
import { oneOf } from '../../validators/choices.js';
import { type MappingOptions, MappingType } from './mapping.js';
import { string } from '../string.js';

export interface VariantOptions extends MappingOptions {
  /** Options for the node that chooses the branch, such as its `title`, `default` or `widget`. */
  chooser?: NodeOptions<string>;
}

/**
 * A mapping whose first child chooses a branch. The children of all branches follow it, each with its `branch` and a
 * `when` that shows it in that branch alone, so two of them may share a name.
 */
export class VariantType extends MappingType {
  static override readonly optionNames: readonly string[] = ['unknown', 'chooser', 'tag', 'branches'];
  /** Its options, with the name of the child that chooses (`tag`) and the branches. */
  declare readonly options: VariantOptions & { tag: string; branches: ReadonlyMap<string, SchemaNode> };

  override readonly isAsync = [...this.branches.values()].some((branch) => branch.asyncValidator);

  private get branches(): ReadonlyMap<string, SchemaNode> {
    return this.options.branches;
  }

  /** @internal Makes a node a child of one branch. */
  inBranch(child: SchemaNode, branch: string): SchemaNode {
    return inBranch(child, this.options.tag, branch);
  }

  override read(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): Data | Nil | Invalid {
    const read = super.read(node, cstruct, scope, pos);
    if (read === nil || read instanceof Invalid) return read;
    const branch = this.branches.get(read[this.options.tag] as string);
    const value = (branch?.preparer && scope.prepares(cstruct) ? prepare(branch, read) : read) as Data | Nil | Invalid;
    if (value instanceof Invalid) return value.node === branch ? failure(node, value.msg) : value;
    if (value === nil || scope.run === 'peek') return value;
    // A branch is no child, so `bind` has not reached its validators.
    const { bindings } = node;
    const [validator, asyncValidator] = [branch?.validator, branch?.asyncValidator].map(
      (check) => (bindings ? resolve(check, node, bindings) : check) as AnyValidator | undefined,
    );
    const kept = validator ? scope.keep(value) : value;
    const error = validator && validateAt(validator, node, value, scope, pos);
    if (error) return error.node === node ? error : failure(node, error.msg);
    if (asyncValidator) {
      if (scope.run === 'strict') refuseAsync(node);
      scope.run.checks.push({
        node: Object.create(node, { asyncValidator: { value: asyncValidator } }),
        value,
        scope,
        pos,
      });
    }
    return kept;
  }

  /** The children of the other branches get `drop`. */
  override cstructChildren(node: SchemaNode, cstruct: unknown): unknown[] {
    const tag = isRecord(cstruct) ? own(cstruct, this.options.tag) : nil;
    const chosen = tag === nil ? node.children[0]!.default : tag;
    const values = super.cstructChildren(node, cstruct);
    return node.children.map(({ branch = chosen }, pos) => (branch === chosen ? values[pos] : drop));
  }
}

function within(tag: string, branch: string, when: Condition | undefined): Condition {
  const chosen = { field: [tag], equals: branch };
  if (typeof when === 'function') return (values: Values) => values[tag] === branch && when(values);
  // Only here may an expression be part of a rule.
  return when ? { all: [chosen, when as Rule] } : chosen;
}

function inBranch(child: SchemaNode, tag: string, branch: string): SchemaNode {
  return Object.assign(child, { branch, when: within(tag, branch, child.when) });
}

type VariantOf<Tag extends string, B> = {
  [K in keyof B & string]: Simplify<{ [P in Tag]: K } & Appstruct<B[K]>>;
}[keyof B & string];

type Merged<U> = (U extends unknown ? (part: U) => void : never) extends (all: infer All) => void ? All : never;

/** A discriminated union: `variant('kind', { card: mapping(…), invoice: mapping(…) })`. A branch's title labels it. */
export function variant<
  Tag extends string,
  B extends Children,
  const O extends NodeOptions<VariantOf<Tag, B>> & VariantOptions,
>(
  tag: Tag,
  branches: B,
  options?: O,
): Built<VariantOf<Tag, B>, O, Record<Tag, Typed<string, NoOptions>> & Merged<ChildrenOf<B[keyof B]>>> {
  const nodes = new Map(Object.entries(branches).map(([name, branch]) => [name, toChild(branch, name)]));
  const labels = [...nodes.values()].map((branch) => markdownOf(branch, 'title') ?? branch.title);
  const children: SchemaNode[] = [
    string({ ...options?.chooser, name: tag, validator: oneOf([...nodes.keys()], { labels }) }),
  ];
  for (const [name, branch] of nodes) {
    if (branch.typ.constructor !== MappingType || branch.has(tag)) {
      throw new TypeError(`The branch "${name}" must be a mapping with no child "${tag}".`);
    }
    for (const child of branch) children.push(inBranch(child.clone(), tag, name));
  }
  return build(VariantType, { ...options, tag, branches: nodes }, children);
}

export const inDocuments: TypeEntries = {
  variant: {
    Type: VariantType,
    options: { children: 'array!', tag: 'string!', chooser: 'object', unknown: 'string' },
    family: 'other',
  },
};
