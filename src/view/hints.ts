import { isExact, keepsLoaded } from '../form/exact/presence.js';
import { isLeftOut } from '../form/tree/collect.js';
import { isEdited } from '../form/tree/dirty.js';
import type { Field } from '../form/tree/field.js';
import { isHeldBack, isSecret, isWithheld } from '../form/tree/secret.js';
import { choicesOfNode } from '../form/widget/choices.js';
import { message } from '../i18n/message.js';
import { isDeferred } from '../schema/binding/deferred.js';
import { isRecord, toArray } from '../schema/values/data.js';
import { isAbsent } from '../schema/values/sentinels.js';

// What a blank field says of its value, where that is kept and not shown, or is absent and has a default.

const DOTS = '••••••••';

const TAKES_PLACEHOLDER: unknown[] = ['textInput', 'textArea', 'autocompleteInput', 'moneyInput'];

function defaultText(field: Field): string | undefined {
  const { node, form } = field;
  const preset = node.default;
  if (isAbsent(preset) || isDeferred(preset) || isSecret(field)) return undefined;
  if (typeof preset === 'boolean') return form.format(preset ? 'Yes' : 'No');
  if (isRecord(preset)) return undefined;
  const cstruct = node.serialize();
  const parts = toArray(cstruct) ?? [cstruct];
  if (parts.some((part) => typeof part !== 'string')) return typeof preset === 'object' ? undefined : `${preset}`;
  const choices = choicesOfNode(node);
  return parts.map((part) => form.translate(choices?.get(part as string)?.label ?? '', node) || part).join(', ');
}

const isBlank = (field: Field): boolean =>
  field.absent ||
  (field.widget.holds === 'value' && field.widget.canBeMissing && field.widget.isBlank(field, field.pstruct));

/** A loaded value that looks like none. */
function unseenValue(field: Field): string | undefined {
  const { initial } = field;
  return (initial === null || initial === '') && !isEdited(field) ? JSON.stringify(initial) : undefined;
}

export function placeholderOf(field: Field): string | undefined {
  if (isHeldBack(field)) return DOTS;
  if (!keepsLoaded(field) || field.widget.holds !== 'value') return undefined;
  if (isWithheld(field) && field.initial) return DOTS;
  const isDue = isExact(field) && TAKES_PLACEHOLDER.includes(field.widget.template) && isBlank(field);
  return isDue ? (unseenValue(field) ?? defaultText(field)) : undefined;
}

/** The same as a line of text, for a control that has no placeholder. */
export function hintOf(field: Field): string | undefined {
  if (!isExact(field) || TAKES_PLACEHOLDER.includes(field.widget.template)) return undefined;
  // A group is drawn again when what it remembers of being left out changes.
  const isLeftAlone = (): boolean =>
    field.widget.holds === 'members' ? (field.blankCache ??= isLeftOut(field)) : !isEdited(field);
  if (field.initial === null && !field.absent && isLeftAlone()) return 'null';
  const value = isBlank(field) && defaultText(field);
  return value ? field.form.format(message('Default: ${value}', { value })) : undefined;
}
