import type { DraftNotes } from '../../form/drafts/draft-format.js';
import type { Field } from '../../form/tree/field.js';

/** What is needed here of a wizard's element. */
interface Wizard extends Element {
  field: Field;
  current?: { members: readonly Field[] };
  reveal?(member: Field): void;
  revealReview?(): void;
}

/** A step is kept as the name of its first field. The review has none. */
const REVIEW = '__review__';

const wizardsIn = (host: Element): Wizard[] => [...host.querySelectorAll<Wizard>('sf-wizard')];

/** The step at which each wizard of a form stands. */
export function stepsOf(host: Element): DraftNotes['steps'] {
  const steps = wizardsIn(host).map(({ field, current }) => [
    field.path.join('.'),
    current && (current.members[0]?.controlName ?? REVIEW),
  ]);
  return steps.length ? Object.fromEntries(steps) : undefined;
}

/** To be called once the form is drawn. */
export function openSteps(host: Element, steps: DraftNotes['steps'] = {}): void {
  for (const wizard of wizardsIn(host)) {
    const { path, members } = wizard.field;
    const member = members.find(({ controlName }) => controlName === steps[path.join('.')]);
    if (member) wizard.reveal?.(member);
    else if (steps[path.join('.')] === REVIEW) wizard.revealReview?.();
  }
}
