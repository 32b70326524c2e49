import { lazy } from '../../../schema/node/lazy.js';
import { SchemaNode } from '../../../schema/node/node-class.js';
import { setText } from '../../../schema/text/node-texts.js';
import { drop, nil } from '../../../schema/values/sentinels.js';
import { validatorFor } from '../check/validate.js';
import { type Builder, isRow, type Shape, type Use } from '../fields/builder.js';
import { descriptionOf } from '../fields/description.js';
import { FRAMELESS } from '../fields/objects.js';
import { builtInTexts, words } from '../fields/words.js';
import { partsOf } from '../read/analysis.js';
import { branchName, CHOICE } from '../types/names.js';
import { JSONObjectType } from '../types/object.js';
import { JSONUnionType } from '../types/union.js';
import { Box } from './box.js';
import { ChooserType, type Option } from './chooser.js';
import { labelsOf } from './labels.js';
import { fitsInBox, simplify } from './simplify.js';
import { type Branch, branchesOf, leavesOf, type Split } from './split.js';

/** The fields that only `exact` shows. They repeat what the other branches of their union hold. */
const additions = /* @__PURE__ */ new WeakSet<SchemaNode>();

/** Whether showing the node might show itself again, so that it must not be chosen from the start. */
function recurs(node: SchemaNode): boolean {
  return !additions.has(node) && (!!node.lazy || (!node.typ.repeats && node.children.some(recurs)));
}

/** Makes a node the field of a branch. The title, description and default that all branches share are the group's. */
function asBranch({ options }: Builder, node: SchemaNode, { own }: Branch, [name, title]: Option): SchemaNode {
  setText(node, 'description', descriptionOf(partsOf(own), options));
  if (!node.lazy && !node.widget && node.typ instanceof JSONObjectType) node.widget = FRAMELESS;
  return Object.assign(node, { title, rawTitle: title, when: { field: [CHOICE], equals: name } });
}

function fieldFor(builder: Builder, branch: Branch, option: Option): SchemaNode {
  const [name, label] = option;
  const node = builder.node(branch.schemas, { name, required: true, label, settled: branch.settled });
  return asBranch(builder, node, branch, option);
}

/** Stands for the field that a branch of an inner union has already. */
function aliasFor(builder: Builder, fields: readonly SchemaNode[], branch: Branch, option: Option): SchemaNode {
  const [outer, ...inner] = branch.way;
  const target = (): SchemaNode => inner.reduce((node, pos) => node.get(branchName(pos))!, fields[outer!]!);
  return asBranch(builder, lazy(target, { name: option[0], builtInTexts }) as never, branch, option);
}

/** A chooser, then a field for each branch, then any that `exact` shows in place of those. */
export function unionShape(builder: Builder, split: Split, use: Use, isOptional: boolean): Shape {
  const branches = branchesOf(split);
  const options = labelsOf(branches).map((label, pos): Option => [branchName(pos), label]);
  const fields = branches.map((branch, pos) => fieldFor(builder, branch, options[pos]!));
  const startsBlank = (isOptional && !isRow(use)) || recurs(fields[0]!);

  const leaves = leavesOf(branches, builder.options);
  const isBox = leaves.every((leaf) => fitsInBox(leaf, builder.options));
  const offered = isBox ? undefined : simplify(builder, split, leaves);
  const simplified = offered?.map(({ branch, label }): Option => {
    if (branch.way.length === 1) return [branchName(branch.way[0]!), label];
    const option: Option = [branchName(branches.push(branch) - 1), label];
    const field = branch.way.length ? aliasFor(builder, fields, branch, option) : fieldFor(builder, branch, option);
    additions.add(field);
    fields.push(field);
    return option;
  });

  const preset = simplified?.length === 1 || !startsBlank ? simplified?.[0]![0] : undefined;
  const typ = new ChooserType(options, simplified, preset);
  const chooser = new SchemaNode(typ, {
    name: CHOICE,
    title: words.kind,
    builtInTexts,
    ...(isOptional && { missing: drop }),
    default: startsBlank ? nil : branchName(0),
    validator: validatorFor(typ.schemas, { typ }),
  });
  const schemasOf = ({ schemas }: Branch): Branch['schemas'] => schemas;
  const union = new JSONUnionType(new Map(branches.map((branch, pos) => [branchName(pos), branch.schemas])), {
    regular: options.map(([name]) => name),
    simplified: simplified?.map(([name]) => name),
    box: isBox ? new Box(split.schemas, leaves.map(schemasOf)) : undefined,
  });
  return [union, [chooser, ...fields]];
}
