import { message } from '../../i18n/message.js';
import { type Choice, type ChoiceLike, type Choices, labelled, toChoices } from '../../schema/rules/choice-list.js';
import type { TextLike } from '../../schema/text/markdown.js';
import { toArray } from '../../schema/values/data.js';
import { isDeferred } from '../../schema/binding/deferred.js';
import { attempt, failure, Invalid } from '../../schema/read/invalid.js';
import type { SchemaNode } from '../../schema/node/node.js';
import { offerOf } from '../../schema/rules/offer.js';
import { isAbsent, nil } from '../../schema/values/sentinels.js';
import { ListType, SetType } from '../../schema/types/containers/collections.js';
import { specsOf } from '../../schema/validators/combine.js';
import type { Field } from '../tree/field.js';
import { asText, Widget, type WidgetOptions, wrongKind } from './widget.js';

export type { Choice, ChoiceLike };

export interface ChoiceOptions extends WidgetOptions {
  /** By default those of the node's `oneOf`, `containsOnly`, `choicesBy`, `loadChoicesBy` or enumeration. */
  values?: readonly ChoiceLike[];
}

export interface ChoiceListOptions extends ChoiceOptions {
  /** Puts the choices side by side. */
  inline?: boolean;
}

/** The node whose choices depend on other fields: this one, or the child of a sequence. */
export function dependentNode(node: SchemaNode): SchemaNode | undefined {
  return offerOf(node) ? node : node.typ.repeats ? node.children.find(offerOf) : undefined;
}

/** The choices that a node's type or validator allows: none yet if they depend on others, `undefined` if any will do. */
export function choicesOfNode(node: SchemaNode): Choices | undefined {
  if (dependentNode(node)) return new Map();
  const spec = specsOf(node.validator).find(({ type }) => type === 'oneOf' || type === 'containsOnly');
  if (!spec && node.typ.repeats) return choicesOfNode(node.children[0]!);
  const ofType = (node.typ as { choices?: ChoiceLike[] }).choices;
  const known = ofType && toChoices(ofType);
  if (!spec) return known;
  const labels = spec.labels as TextLike[] | undefined;
  const choices = new Map<string, Choice>();
  (spec.choices as unknown[]).forEach((given, index) => {
    const value = spec.type === 'oneOf' ? attempt(() => node.typ.serialize(node, given)) : `${given}`;
    if (typeof value !== 'string') return;
    const { label = value, markdown } = known?.get(value) ?? {};
    choices.set(value, { value, ...labelled(labels?.[index] ?? (markdown ? { markdown } : label)), given });
  });
  return choices;
}

/** What widgets that offer choices share. The pstruct is one text, or an array of them where several may be chosen. */
export abstract class ChoiceWidget<O extends ChoiceOptions = ChoiceOptions> extends Widget<O> {
  static override readonly optionNames: readonly string[] = ['values'];

  // Read at once, so that a mistake shows when the form is made.
  private readonly own =
    this.options.values && !isDeferred(this.options.values) ? toChoices(this.options.values) : undefined;

  /** Whether several may be chosen. */
  isMultiple({ node: { typ } }: Field): boolean {
    const { multiple } = this.options as { multiple?: boolean };
    return multiple ?? (!!typ.repeats || typ instanceof SetType || typ instanceof ListType);
  }

  /** The choices that are always the same. */
  choices({ node, form: { choicesCache } }: Field): Choices {
    if (this.own) return this.own;
    if (!choicesCache.has(node)) choicesCache.set(node, choicesOfNode(node) ?? new Map());
    return choicesCache.get(node)!;
  }

  /** The values that a field's controls hold. */
  chosen({ pstruct }: Field): string[] {
    return [pstruct].flat().filter((value): value is string => typeof value === 'string' && value !== '');
  }

  override serialize(field: Field, cstruct: unknown): unknown {
    if (!this.isMultiple(field)) return super.serialize(field, cstruct);
    // An optional collection that was never given stays absent, and does not become an empty one.
    if (isAbsent(cstruct)) return field.node.required ? [] : undefined;
    return (toArray(cstruct) ?? [cstruct]).map(asText);
  }

  override deserialize(field: Field, pstruct: unknown): unknown {
    if (pstruct === undefined || pstruct === '') return nil;
    if (!this.isMultiple(field)) return this.accept(field, pstruct);
    const choices = this.choices(field);
    const members = [pstruct]
      .flat()
      .filter((value) => value !== '')
      .map((value) => this.accept(field, value));
    const error = members.find((member) => member instanceof Invalid);
    // A set or list has no child to convert its members, so they come back as they were offered.
    return (
      error ?? (field.node.typ.repeats ? members : members.map((value) => choices.get(value as string)?.given ?? value))
    );
  }

  /** One posted value, or the failure for it. Where the choices are the node's own, the node has the last word. */
  protected accept(field: Field, posted: unknown): string | Invalid {
    if (typeof posted !== 'string') return wrongKind(field);
    const choices = this.choices(field);
    const value = choices.has(posted) ? posted : posted.replaceAll('\r\n', '\n');
    const choice = choices.get(value);
    const wasLoaded = (): boolean => [this.serialize(field, field.initial)].flat().includes(value);
    if (field.viewOnly && wasLoaded()) return value;
    if (choice ? !choice.disabled || wasLoaded() : !this.own && (choices.size || dependentNode(field.node)))
      return value;
    return failure(field.node, message('"${val}" is not one of the choices', { val: value }));
  }
}
