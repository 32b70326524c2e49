import { FileUploadWidget } from '../../../widgets/file-upload/widget.js';
import { type DraftEntry, isEntry } from '../../form/drafts/draft-format.js';
import { Draft } from '../../form/drafts/draft.js';
import { holdsEdits, isEdited } from '../../form/tree/dirty.js';
import type { Field } from '../../form/tree/field.js';
import { isRecord, own } from '../../schema/values/data.js';
import { isEditable } from './actions.js';
import { addressOf } from './address.js';

// A field that its condition hides has no controls. What was entered in it travels as a draft, which holds no secrets
// and no files, and beside that the uids of its files.

interface HiddenInput {
  draft: DraftEntry | undefined;
  /** By the address of each field that takes files. */
  files: Record<string, unknown[]> | undefined;
}

/** A few bytes of a draft can ask for a row of any size, so one post brings back no more rows than these. */
const MAX_ROWS = 1000;

function uploadsIn(field: Field): [Field, FileUploadWidget][] {
  const { widget, rows, madeChildren = [] } = field;
  if (widget.holds === 'value') return widget instanceof FileUploadWidget ? [[field, widget]] : [];
  return (widget.holds === 'rows' ? rows : madeChildren).flatMap(uploadsIn);
}

export function takeHiddenInput(field: Field): HiddenInput | undefined {
  if (!holdsEdits(field)) return undefined;
  const draft = new Draft(field).take();
  const files = uploadsIn(field)
    .filter(([upload]) => isEdited(upload))
    .map(([upload, widget]) => [addressOf(upload), widget.entries(upload.pstruct).flatMap(({ uid }) => uid ?? [])]);
  return draft || files.length ? { draft, files: files.length ? Object.fromEntries(files) : undefined } : undefined;
}

function rowCount({ fields = [], rows = [] }: DraftEntry): number {
  return [...fields, ...rows].reduce((sum, entry) => sum + rowCount(entry), rows.length);
}

function restoreFiles(field: Field, files: object): void {
  for (const [upload, widget] of uploadsIn(field)) {
    const uids = own(files, addressOf(upload));
    if (!Array.isArray(uids) || !isEditable(upload)) continue;
    const entries = uids.slice(0, MAX_ROWS).map((uid) => ({ uid }));
    upload.enter(widget.receive(upload, upload.node.typ.repeats ? entries : (entries[0] ?? {})));
  }
}

/** Puts back into fields that were not drawn what `takeHiddenInput` took. `inputOf` may give anything. */
export function restoreHiddenInput(fields: Iterable<Field>, inputOf: (field: Field) => unknown): void {
  let rows = 0;
  for (const field of fields) {
    const input = inputOf(field);
    if (!isRecord(input) || !isEditable(field)) continue;
    const { draft, files } = input;
    if (isEntry(draft, field.path.length) && (rows += rowCount(draft)) <= MAX_ROWS) new Draft(field).restore(draft);
    if (isRecord(files)) restoreFiles(field, files);
  }
}
