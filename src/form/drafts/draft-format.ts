import { isRecord } from '../../schema/values/data.js';
import { limits } from '../../schema/read/limits.js';

const DRAFT_VERSION = 1;

/** Says which of a sequence's loaded rows is meant. */
export interface RowOrigin {
  /** Its position when it was loaded. */
  pos: number;
  /** A hash of its hidden or read-only values, such as an id. */
  key?: string;
}

/** What a draft holds of one field. */
export interface DraftEntry {
  /** The name that the field posts under. */
  name: string;
  /** For a variant's child, its branch. For other fields that share a name, `#0`, `#1` and so on. */
  branch?: string;
  /** The pstruct. */
  value?: unknown;
  /** The element and the notation that `value`, `typed` and `problem` belong to. */
  kind?: string;
  typed?: { shown: unknown; locale: string };
  problem?: { text: string; values: Record<string, string> };
  /** A hash of the pstruct that `value` was typed over. */
  over?: string;
  fields?: DraftEntry[];
  /** For an optional group of a recursive schema, and under `exact` for any field that may be absent. */
  open?: boolean;
  /** All of a sequence's rows, each with all its values. */
  rows?: DraftEntry[];
  /** For a row that was loaded, and not added. */
  from?: RowOrigin;
  /** The loaded rows that were removed. */
  removed?: RowOrigin[];
}

/** What is stored beside the entries. */
export interface DraftNotes {
  /** The form was sent, and a server answered with a page or a redirect. */
  sent?: boolean;
  /** By the dotted path of each wizard, the name of the first field of its open step. */
  steps?: Record<string, unknown>;
}

export function writeDraft(root: DraftEntry, notes?: DraftNotes): string {
  return JSON.stringify({ version: DRAFT_VERSION, saved: new Date().toISOString(), ...notes, root });
}

/** The notes of a text that `readDraft` has accepted. */
export function readNotes(text: string): DraftNotes {
  const { sent, steps } = JSON.parse(text);
  return { sent: sent === true, steps: isRecord(steps) ? steps : undefined };
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isOrigin = (value: unknown): boolean => isRecord(value) && Number.isInteger(value.pos);
const listOf = (test: (item: unknown) => boolean) => (value: unknown) => Array.isArray(value) && value.every(test);

export function isEntry(entry: unknown, depth: number): entry is DraftEntry {
  const entries = listOf((inner) => isEntry(inner, depth + 1));
  const tests: Record<string, (value: unknown) => boolean> = {
    typed: (typed) => isRecord(typed) && isText(typed.locale),
    problem: (problem) => isRecord(problem) && isText(problem.text) && isRecord(problem.values),
    open: (open) => typeof open === 'boolean',
    fields: entries,
    rows: (rows) => entries(rows) && (rows as unknown[]).length <= limits.rows,
    from: isOrigin,
    removed: listOf(isOrigin),
  };
  return (
    depth <= limits.depth &&
    isRecord(entry) &&
    isText(entry.name) &&
    Object.entries(tests).every(([key, test]) => entry[key] === undefined || test(entry[key]))
  );
}

/** The root entry, or `undefined` for a text that is corrupt or of another version. */
export function readDraft(text: string): DraftEntry | undefined {
  try {
    const { version, root } = JSON.parse(text);
    return version === DRAFT_VERSION && isEntry(root, 0) ? root : undefined;
  } catch {
    return undefined;
  }
}
