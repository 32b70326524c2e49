import { copyData, deeperThan } from '../../../schema/values/data.js';
import { failure } from '../../../schema/read/invalid.js';
import { limits, overLimit } from '../../../schema/read/limits.js';
import type { SchemaNode } from '../../../schema/node/node.js';
import { isAbsent, nil } from '../../../schema/values/sentinels.js';
import { SchemaType } from '../../../schema/types/type.js';
import { ListType } from '../../../schema/types/containers/collections.js';
import type { Choice } from '../read/analysis.js';
import { Verbatim } from '../keep/verbatim.js';
import type { KeptField, StandIn } from '../keeper.js';
import { forJSON } from './json-type.js';
import type { Scope } from '../../../schema/read/scope.js';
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

  /** Whether a value would pass for another, as the number 1 does where only the text "1" is a choice. */
  mistakes(value: unknown): boolean {
    return !this.tokens.has(identityOf(value)) && this.values.has(this.write(value));
  }

  /** Whether a value comes back from its token, with its keys in their order. */
  keeps(value: unknown): boolean {
    return JSON.stringify(this.read(this.write(value))) === JSON.stringify(value);
  }

  read(token: unknown): unknown {
    return copyData(this.values.has(token) ? this.values.get(token) : token);
  }
}

/** One of a list of JSON values, in a select. */
export class ChoiceType extends forJSON(SchemaType) {
  /** Token and label, for any choice widget. */
  readonly choices: [string, string][];
  private readonly tokens: Tokens;

  constructor(
    choices: readonly Choice[],
    readonly isScaffold = false,
  ) {
    super();
    this.tokens = new Tokens(choices);
    this.choices = this.tokens.offered;
    this.widget = { type: 'select', values: this.choices };
  }

  override fits(json: unknown): boolean {
    return !this.tokens.mistakes(json);
  }

  override toCstruct(_node: SchemaNode, json: unknown): unknown {
    if (isAbsent(json)) return nil;
    const token = this.tokens.write(json) as string;
    return this.tokens.keeps(json) ? token : new Verbatim(copyData(json), token);
  }

  override fromCstruct(node: SchemaNode, cstruct: unknown): unknown {
    if (deeperThan(cstruct, limits.depth)) return failure(node, overLimit('depth'));
    return isAbsent(cstruct) ? nil : this.tokens.read(cstruct);
  }

  /** A constant is hidden, unless what was loaded has it wrong, or lacks it and nothing may be filled in. */
  override standIn(node: SchemaNode, initial: unknown, exact: boolean): StandIn | undefined {
    const isWrong = initial === nil ? exact : initial !== this.choices[0]?.[0];
    const isHidden = node.widget === 'hidden' && this.choices.length === 1;
    return super.standIn(node, initial, exact) ?? (isHidden && isWrong ? { widget: { type: 'select' } } : undefined);
  }
}

/** Some of a list of JSON values, as checkboxes. */
export class ChoicesType extends forJSON(ListType) {
  /** Token and label, for any choice widget. */
  readonly choices: [string, string][];
  private readonly tokens: Tokens;

  constructor(choices: readonly Choice[]) {
    super();
    this.tokens = new Tokens(choices);
    this.choices = this.tokens.offered;
    this.widget = { type: 'checkboxChoice', values: this.choices };
  }

  /** Checkboxes can show neither a value that is no choice, nor one twice. */
  override fits(json: unknown): boolean {
    if (!Array.isArray(json) || !json.every((member) => this.tokens.keeps(member))) return false;
    const unused = new Set<unknown>(this.choices.map(([token]) => token));
    return json.every((member) => unused.delete(this.tokens.write(member)));
  }

  override toCstruct(node: SchemaNode, json: unknown): unknown {
    return Array.isArray(json) ? json.map((member) => this.tokens.write(member)) : super.toCstruct(node, json);
  }

  override fromCstruct(node: SchemaNode, cstruct: unknown, scope: Scope, pos: number): unknown {
    const members = super.fromCstruct(node, cstruct, scope, pos);
    return Array.isArray(members) ? members.map((member) => this.tokens.read(member)) : members;
  }

  /** The members that were loaded keep their order, and new ones follow. */
  override carryOver(entered: unknown, field: KeptField, exact: boolean): unknown {
    const { initial } = field;
    if (!Array.isArray(entered) || !Array.isArray(initial)) return super.carryOver(entered, field, exact);
    const rank = (token: unknown): number => (initial.includes(token) ? initial.indexOf(token) : initial.length);
    return [...entered].sort((a, b) => rank(a) - rank(b));
  }
}
