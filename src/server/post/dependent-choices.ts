import { hashOf } from '../../form/drafts/draft.js';
import type { Field } from '../../form/tree/field.js';
import { ChoiceWidget, dependentNode } from '../../form/widget/choices.js';
import { offerOf } from '../../schema/rules/offer.js';

// Without a script, choices that depend on other fields change only when the server draws the form again.

function isDependent({ widget, node }: Field): boolean {
  return widget instanceof ChoiceWidget && !widget.options.values && !!dependentNode(node);
}

/** A short text that changes with the values on which a field's choices depend, if they depend on any. */
export function choicesKeyOf(field: Field): string | undefined {
  return isDependent(field) ? hashOf(offerOf(dependentNode(field.node)!)!.pick(field.values)[1]) : undefined;
}

/** Whether the choices have changed since they were drawn, and the person has not made one of the new ones. */
export async function hasUnseenChoices(field: Field, drawnKey: unknown, signal: AbortSignal): Promise<boolean> {
  if (drawnKey === undefined || !isDependent(field) || drawnKey === choicesKeyOf(field)) return false;
  const node = dependentNode(field.node)!;
  const offer = offerOf(node)!;
  const choices = await offer.list(node, offer.pick(field.values)[0], signal);
  const chosen = (field.widget as ChoiceWidget).chosen(field);
  return chosen.length ? !chosen.every((value) => choices.has(value)) : choices.size > 0;
}
