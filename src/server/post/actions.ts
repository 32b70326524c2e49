import type { RowAction } from '../../../templates/groups/sequence.js';
import { type FileEntry, FileUploadWidget } from '../../../widgets/file-upload/widget.js';
import { isSpare } from '../../../widgets/properties/members.js';
import { PropertiesWidget } from '../../../widgets/properties/widget.js';
import SequenceWidgetView from '../../../widgets/sequence/view.js';
import { hashOf } from '../../form/drafts/draft.js';
import { isClosable, isExact, isOptionalMember } from '../../form/exact/presence.js';
import type { Field } from '../../form/tree/field.js';
import { addressOf, fieldAtAddress } from './address.js';

// What a script would do at a click, a page without one asks of the server. Its button posts `__action__=remove:lines/2`.

export const ACTION = '__action__';

/** The value of the button that only has the form drawn again, with the fields and choices that are due now. */
export const UPDATE = 'update';

/** `open` and `close` make a value present or absent. `detach` takes a file out. */
export type ActionKind = RowAction | 'open' | 'close' | 'detach';

export function actionFor(kind: ActionKind, field: Field, file?: FileEntry): string {
  return `${kind}:${addressOf(field)}${file ? `:${hashOf(file.uid)}` : ''}`;
}

/** Where the focus goes in the next page: to the first element that fits any of these. */
export interface Focus {
  /** A control or button in this field. */
  within?: Field;
  /** The button of this action. */
  action?: string;
  /** What opens the list of the properties that can be added to this group. */
  adderOf?: Field;
}

function addRow(list: Field): Focus | undefined {
  if (list.widget.holds !== 'rows' || !new SequenceWidgetView(list).allows('add')) return undefined;
  const row = list.addRow();
  return { within: row, action: actionFor('remove', row) };
}

function removeRow(row: Field, list: Field, view: SequenceWidgetView): Focus {
  const { pos } = row;
  list.removeRow(row);
  if (list.absent && isFoldedAway(list)) return { adderOf: list.parent };
  const next = list.rows[pos] ?? list.rows.at(-1);
  if (next && view.allows('remove')) return { action: actionFor('remove', next) };
  return view.allows('add') ? { action: actionFor('add', list) } : { within: list };
}

function changeRow(kind: 'remove' | 'up' | 'down', row: Field): Focus | undefined {
  const list = row.parent;
  if (list?.widget.holds !== 'rows') return undefined;
  const view = new SequenceWidgetView(list);
  if (!view.allows(kind, row)) return undefined;
  if (kind === 'remove') return removeRow(row, list, view);
  if (!view.widget.options.orderable) return undefined;
  list.moveRow(row, row.pos + (kind === 'up' ? -1 : 1));
  // At the end of the list, the button that was pressed is disabled.
  return { action: actionFor(view.allows(kind, row) ? kind : kind === 'up' ? 'down' : 'up', row) };
}

/** Whether it is now one of the properties that can be added, which are drawn out of sight. */
function isFoldedAway(member: Field): boolean {
  const widget = member.parent?.widget;
  return widget instanceof PropertiesWidget && isSpare(member, widget.options.always);
}

function setPresence(field: Field, isPresent: boolean): Focus | undefined {
  if (!isClosable(field) && !(isExact(field) && isOptionalMember(field))) return undefined;
  field.setAbsent(!isPresent);
  return isFoldedAway(field) ? { adderOf: field.parent } : { within: field };
}

/** A file is named by its uid, since the same post may bring another into its place. */
function detachFile(field: Field, hash: string | undefined): Focus | undefined {
  const { widget, node, pstruct } = field;
  if (!(widget instanceof FileUploadWidget)) return undefined;
  const entries = widget.entries(pstruct);
  const pos = entries.findIndex(({ uid }) => hashOf(uid) === hash);
  const rest = entries.filter((_, at) => at !== pos);
  field.enter(node.typ.repeats ? rest : (rest[0] ?? {}));
  return { within: field };
}

export const isEditable = (field: Field): boolean => !field.viewOnly && !field.locked && !field.disabled;

/** Does what a button asks for. Anyone can post one, so it does nothing that the page could not have offered. */
export function perform(form: Field, action: string): Focus | undefined {
  const [kind, address, file] = action.split(':', 3);
  const field = address === undefined ? undefined : fieldAtAddress(form, address);
  if (!field?.visible) return undefined;
  if (kind === 'remove' || kind === 'up' || kind === 'down')
    return field.parent && isEditable(field.parent) ? changeRow(kind, field) : undefined;
  if (!isEditable(field)) return undefined;
  if (kind === 'add') return addRow(field);
  if (kind === 'open' || kind === 'close') return setPresence(field, kind === 'open');
  return kind === 'detach' ? detachFile(field, file) : undefined;
}
