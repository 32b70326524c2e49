import { Fraction } from '../../../schema/expressions/fraction.js';
import { type Application, parse, type Term } from '../../../schema/expressions/parse.js';
import type { SchemaNode } from '../../../schema/node/node.js';
import type { Condition } from '../../../schema/rules/rules.js';
import { BooleanType } from '../../../schema/types/boolean.js';
import { ListType, SetType } from '../../../schema/types/containers/collections.js';
import { FloatType } from '../../../schema/types/float.js';
import { IntegerType } from '../../../schema/types/integer.js';
import { StringType } from '../../../schema/types/string.js';
import type { Data } from '../../../schema/values/data.js';
import { fieldTest, ruleKeywords } from './to-rules.js';

/** When a part of an expression is true, and when it is false. With a blank input it may be neither. */
type Test = [holds: Data, fails: Data];

/** The keywords for a comparison with a number, and for its opposite. */
const BOUNDS: Readonly<Record<string, readonly [string, string]>> = {
  '<': ['exclusiveMaximum', 'minimum'],
  '<=': ['maximum', 'exclusiveMinimum'],
  '>': ['exclusiveMinimum', 'maximum'],
  '>=': ['minimum', 'exclusiveMaximum'],
};

const decided = (holds: Data | undefined): Test | undefined => holds && [holds, { not: holds }];

const isNumber = ({ typ }: SchemaNode): boolean =>
  typ instanceof FloatType || (typ instanceof IntegerType && !typ.options.big);

const isList = ({ typ }: SchemaNode): boolean => typ instanceof SetType || typ instanceof ListType;

/** A literal as JSON, if the field's JSON is compared with it just as an expression compares their values. */
function literalFor(node: SchemaNode, term: Term | undefined): unknown {
  const value = term && 'value' in term ? term.value : undefined;
  if (value instanceof Fraction) return isNumber(node) ? Number(`${value}`) : undefined;
  const fits = node.typ instanceof (typeof value === 'string' ? StringType : BooleanType);
  return fits || value === null ? value : undefined;
}

class Translator {
  constructor(private readonly parent: SchemaNode) {}

  #fieldOf(term: Term | undefined): { field: readonly string[]; node: SchemaNode } | undefined {
    if (!term || !('path' in term)) return undefined;
    const node = term.path.reduce<SchemaNode | undefined>((group, step) => group?.get(step), this.parent);
    return node && { field: term.path, node };
  }

  test(term: Term): Test | undefined {
    if ('value' in term) return undefined;
    if ('path' in term) return this.#isFilled(term);
    const { name, inputs } = term;
    if (name === 'test') return this.test(inputs[0]!);
    if (name === 'includes') return this.#includes(term);
    if (!['!', '&&', '||'].includes(name)) return this.#comparison(term);
    const parts = inputs.map((input) => this.test(input));
    if (!parts.every((part) => !!part)) return undefined;
    const [holds, fails] = [parts.map(([one]) => one), parts.map(([, one]) => one)];
    if (name === '!') return [fails[0]!, holds[0]!];
    return name === '&&' ? [{ allOf: holds }, { anyOf: fails }] : [{ anyOf: holds }, { allOf: fails }];
  }

  #isFilled(term: Term): Test | undefined {
    const { field, node } = this.#fieldOf(term) ?? {};
    // An amount may be text, in which zero has many spellings.
    if (!field || (['integer', 'number', 'money'].includes(node!.typ.notation!) && !isNumber(node!))) return undefined;
    return decided(fieldTest(this.parent, field, () => ({ not: { enum: [false, null, '', [], 0] } })));
  }

  #includes({ inputs: [whole, part] }: Application): Test | undefined {
    const list = this.#fieldOf(whole);
    const member = part && 'value' in part ? part.value : undefined;
    if (list && isList(list.node) && typeof member === 'string')
      return decided(ruleKeywords({ field: list.field, includes: member }, this.parent));
    const { field, node } = this.#fieldOf(part) ?? {};
    if (!field || !whole || !('name' in whole) || whole.name !== '[]') return undefined;
    const choices = whole.inputs.map((choice) => literalFor(node!, choice) ?? undefined);
    return choices.includes(undefined) ? undefined : decided(ruleKeywords({ field, in: choices }, this.parent));
  }

  #comparison({ name, inputs: [left, right] }: Application): Test | undefined {
    const { field, node } = this.#fieldOf(left) ?? {};
    const value = node && literalFor(node, right);
    if (!field || value === undefined) return undefined;
    if (/^[=!]=/.test(name)) {
      const equality = decided(ruleKeywords({ field, equals: value }, this.parent));
      return name.startsWith('=') ? equality : equality && [equality[1], equality[0]];
    }
    if (typeof value !== 'number') return undefined;
    const [holds, fails] = (BOUNDS[name] ?? []).map((keyword) =>
      fieldTest(this.parent, field, () => ({ type: 'number', [keyword]: value })),
    );
    return holds && fails && [holds, fails];
  }
}

/**
 * A condition as the `if` of the mapping that holds its node. An expression can be written if it only compares fields
 * with literals. For any other, this gives `undefined`.
 */
export function conditionKeywords(condition: Condition, parent: SchemaNode): Data | undefined {
  if (typeof condition !== 'string') return ruleKeywords(condition, parent);
  return new Translator(parent).test(parse(condition))?.[0];
}
