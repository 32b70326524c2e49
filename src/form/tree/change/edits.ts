import type { MessageLike } from '../../../i18n/message.js';
import { nil } from '../../../schema/values/sentinels.js';
import { isExact } from '../../exact/presence.js';
import type { TypedText } from '../field-state.js';
import type { Field } from '../field.js';
import { ancestry } from '../paths.js';
import { isSecret } from '../secret.js';
import { change } from './change.js';
import type { Writer } from './writer.js';

// What a person does to a field.

export function enter(field: Field, pstruct: unknown, typed?: TypedText, problem?: MessageLike): void {
  const staysAbsent = Array.isArray(pstruct) && !pstruct.length && wasLeftOut(field);
  // A password that is then shown as plain text is still one, until its box is emptied.
  const holdsSecret = isSecret(field) && !field.widget.isBlank(field, pstruct);
  change(field, 'edit', (writer) => {
    writer.set(field, { pstruct: staysAbsent ? undefined : pstruct, typed, problem, holdsSecret, derived: false });
    makePresent(writer, field);
  });
}

export function setRows(field: Field, rows: readonly Field[]): void {
  change(field, 'edit', (writer) => {
    writer.set(field, { rows, absent: !rows.length && wasLeftOut(field) });
    if (!field.absent) makePresent(writer, field);
  });
}

export function setAbsent(field: Field, absent: boolean): void {
  change(field, 'edit', (writer) => {
    writer.dismissMembers(field);
    writer.set(field, { absent });
    const { widget } = field;
    if (!absent) makePresent(writer, field);
    else if (widget.holds === 'rows') writer.set(field, { rows: [] });
    else if (widget.holds === 'value') {
      const pstruct = widget.serialize(field, nil);
      writer.set(field, { pstruct, typed: undefined, problem: undefined, holdsSecret: false });
    }
  });
}

/** Under `exact`, what is edited is there, and so are the groups around it. */
function makePresent(writer: Writer, field: Field): void {
  if (isExact(field)) for (const one of ancestry(field)) if (one.absent) writer.set(one, { absent: false });
}

/** An optional collection that was never given is absent again once it is emptied. */
function wasLeftOut({ initial, node }: Field): boolean {
  return initial === nil && !node.required;
}
