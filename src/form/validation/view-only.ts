import { type Place, RunLog } from '../../schema/read/scope.js';
import type { Field } from '../tree/field.js';

/** The field that shows a place: its own, or the one whose widget holds it together with others. */
export function fieldOf(form: Field, { scope, pos }: Place): Field {
  if (!scope.parent) return form;
  const container = fieldOf(form, { scope: scope.parent, pos: scope.pos });
  return container.members[pos] ?? container;
}

/** Whether a field only shows what was loaded. A rule that has changed since is not the person's to meet. */
function isOnlyShown(field: Field): boolean {
  return field.viewOnly && !field.computed && !field.widget.mustBePosted && !field.dirty;
}

/** The log of a run over a form's fields, in which a value that is only shown need not pass its own validators. */
export class FormLog extends RunLog {
  constructor(private readonly form: Field) {
    super();
  }

  override excuses({ scope, pos }: Place): boolean {
    // A verdict that rests on other values can be changed through them, and so it stands.
    const last = this.readers.at(-1);
    const hasLookedAround = last?.scope === scope && last.pos === pos;
    return !hasLookedAround && isOnlyShown(fieldOf(this.form, { scope, pos }));
  }
}
