import { message } from '../i18n/message.js';
import { toArray } from '../schema/data.js';
import { attempt, failure, Invalid } from '../schema/invalid.js';
import type { SchemaNode } from '../schema/node.js';
import { isAbsent, nil } from '../schema/sentinels.js';
import { ListType, SetType } from '../schema/types/collections.js';
import { specsOf } from '../schema/validators/combine.js';
import type { Field } from './field.js';
import { Widget, type WidgetOptions, wrongKind } from './widget.js';

type ChoiceValue = string | number | boolean;

/** A value that is its own label, a value with its label, or a labelled group of choices. */
export type ChoiceLike =
  | ChoiceValue
  | readonly [value: ChoiceValue, label: string]
  | readonly ChoiceValue[]
  | { readonly value: ChoiceValue; readonly label?: string; readonly disabled?: boolean }
  | { readonly label: string; readonly options: readonly ChoiceLike[] };

export interface Choice {
  /** As it is posted. */
  value: string;
  label: string;
  /** As it was given. */
  given: unknown;
  group?: string;
  disabled?: boolean;
}

export interface ChoiceOptions extends WidgetOptions {
  /** By default those of the node's `oneOf`, `containsOnly` or enumeration. */
  values?: readonly ChoiceLike[];
}

export interface ChoiceListOptions extends ChoiceOptions {
  /** Puts the choices side by side. */
  inline?: boolean;
}

/** Choices by their posted values, in order. */
export type Choices = ReadonlyMap<string, Choice>;

export function toChoices(list: readonly ChoiceLike[], group?: string, into = new Map<string, Choice>()): Choices {
  if (!Array.isArray(list)) throw new TypeError(`The choices must be a list, and not ${typeof list}.`);
  for (const entry of list as readonly ChoiceLike[]) {
    const item = (
      Array.isArray(entry)
        ? { value: entry[0], label: entry[1] }
        : typeof entry === 'object' && entry
          ? entry
          : { value: entry }
    ) as {
      value?: unknown;
      label?: string;
      disabled?: boolean;
      options?: ChoiceLike[];
    };
    const value = `${item.value ?? ''}`;
    if (item.options) toChoices(item.options, item.label, into);
    else into.set(value, { value, label: `${item.label ?? value}`, given: item.value, group, disabled: item.disabled });
  }
  return into;
}

/** The choices that a node's type or validator allows, or `undefined` if it names none. */
export function choicesOfNode(node: SchemaNode): Choices | undefined {
  if (node.typ.repeats) return choicesOfNode(node.children[0]!);
  const spec = specsOf(node.validator).find(({ type }) => type === 'oneOf' || type === 'containsOnly');
  const ofType = (node.typ as { choices?: ChoiceLike[] }).choices;
  const known = ofType && toChoices(ofType);
  if (!spec) return known;
  const labels = spec.labels as string[] | undefined;
  const choices = (spec.choices as unknown[]).flatMap((given, index): [string, Choice][] => {
    const value = spec.type === 'oneOf' ? attempt(() => node.typ.serialize(node, given)) : `${given}`;
    return typeof value === 'string'
      ? [[value, { value, label: labels?.[index] ?? known?.get(value)?.label ?? value, given }]]
      : [];
  });
  return new Map(choices);
}

/** What widgets that offer choices share. The pstruct is one text, or an array of them where several may be chosen. */
export abstract class ChoiceWidget<O extends ChoiceOptions = ChoiceOptions> extends Widget<O> {
  static override readonly optionNames: readonly string[] = ['values'];

  readonly #choices = new WeakMap<object, Choices>();

  /** Whether several may be chosen. */
  isMultiple({ node: { typ } }: Field): boolean {
    const { multiple } = this.options as { multiple?: boolean };
    return multiple ?? (!!typ.repeats || typ instanceof SetType || typ instanceof ListType);
  }

  choices({ node }: Field): Choices {
    const { values } = this.options;
    const key = values ?? node;
    if (!this.#choices.has(key))
      this.#choices.set(key, values ? toChoices(values) : (choicesOfNode(node) ?? new Map()));
    return this.#choices.get(key)!;
  }

  /** The values that a field's controls hold. */
  chosen({ pstruct }: Field): string[] {
    return [pstruct].flat().filter((value): value is string => typeof value === 'string' && value !== '');
  }

  /** The choices, after any chosen value that is not among them: that one is shown, with its error, and not lost. */
  shownChoices(field: Field): Choice[] {
    const choices = this.choices(field);
    const strays = this.chosen(field).filter((value) => !choices.has(value));
    return [...strays.map((value) => ({ value, label: value, given: value })), ...choices.values()];
  }

  override serialize(field: Field, cstruct: unknown): unknown {
    if (!this.isMultiple(field)) return super.serialize(field, cstruct);
    // An optional collection that was never given stays absent, and does not become an empty one.
    if (isAbsent(cstruct)) return field.node.required ? [] : undefined;
    return (toArray(cstruct) ?? [cstruct]).map(String);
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
    if (choice ? !choice.disabled || wasLoaded() : !this.options.values && choices.size) return value;
    return failure(field.node, message('"${val}" is not one of the choices', { val: value }));
  }
}
