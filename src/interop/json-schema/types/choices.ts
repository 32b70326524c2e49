import { copyData, deeperThan } from '../../../schema/values/data.js';
import { failure } from '../../../schema/read/invalid.js';
import { limits, overLimit } from '../../../schema/read/limits.js';
import type { SchemaNode } from '../../../schema/node/node.js';
import { isAbsent, nil } from '../../../schema/values/sentinels.js';
import { SchemaType } from '../../../schema/types/type.js';
import { ListType } from '../../../schema/types/containers/collections.js';
import type { Choice } from '../read/analysis.js';
import { identityOf } from '../model.js';
import { words } from '../fields/words.js';

/** Gives each JSON value a text that a control can post. What is no choice passes through, for the validator to refuse. */
class Tokens {
  /** Token and label. */
  readonly offered: [string, string][];
  private readonly values = new Map<unknown, unknown>();
  private readonly tokens = new Map<string, string>();

  constructor(choices: readonly Choice[]) {
    const texts = new Set(choices.map(([value]) => value));
    this.offered = choices.map(([value, label]) => {
      const id = identityOf(value);
      let token = value && typeof value === 'string' ? value : id;
      // The number 1 beside the text "1".
      if (token !== value) while (texts.has(token) || this.values.has(token)) token += '_';
      this.values.set(token, value);
      this.tokens.set(id, token);
      const word = typeof value === 'boolean' ? words[`${value}`] : undefined;
      return [token, label ?? word ?? (token === value ? token : id)];
    });
  }

  write(value: unknown): unknown {
    return this.tokens.get(identityOf(value)) ?? (typeof value === 'string' ? value : identityOf(value));
  }

  read(token: unknown): unknown {
    return copyData(this.values.has(token) ? this.values.get(token) : token);
  }
}

/** One of a list of JSON values, in a select. */
export class ChoiceType extends SchemaType {
  private readonly tokens: Tokens;

  constructor(choices: readonly Choice[]) {
    super();
    this.tokens = new Tokens(choices);
    this.widget = { type: 'select', values: this.tokens.offered };
  }

  override serialize(_node: SchemaNode, json: unknown): unknown {
    return isAbsent(json) ? nil : this.tokens.write(json);
  }

  override read(node: SchemaNode, cstruct: unknown): unknown {
    if (deeperThan(cstruct, limits.depth)) return failure(node, overLimit('depth'));
    return cstruct !== null && isAbsent(cstruct) ? nil : this.tokens.read(cstruct);
  }
}

/** Some of a list of JSON values, as checkboxes. */
export class ChoicesType extends ListType {
  private readonly tokens: Tokens;

  constructor(choices: readonly Choice[]) {
    super();
    this.tokens = new Tokens(choices);
    this.widget = { type: 'checkboxChoice', values: this.tokens.offered };
  }

  override serialize(node: SchemaNode, json: unknown): unknown {
    return Array.isArray(json) ? json.map((member) => this.tokens.write(member)) : super.serialize(node, json);
  }

  override read(node: SchemaNode, cstruct: unknown): never {
    const members = cstruct === null ? null : super.read(node, cstruct);
    return (Array.isArray(members) ? members.map((member) => this.tokens.read(member)) : members) as never;
  }
}
