import type { Field } from '../../src/form/tree/field.js';
import { textOf } from '../../src/form/widget/widget.js';
import { Message, type MessageLike } from '../../src/i18n/message.js';
import { type CsvRow, type DelimiterOption, parseCsv } from './csv.js';
import { firstFew } from './widget.js';

/** What a field keeps of a person's text, beside the canonical pstruct. */
export interface TypedTable {
  text: string;
  /** The line of each row. */
  lines?: number[];
  skipped?: number[];
  ignored?: string[];
  openDate?: string;
}

/** Several messages as the one problem of a field. */
export function together(all: readonly MessageLike[]): Message {
  const few = firstFew(all);
  return new Message(few.map((_, at) => `\${${at}}`).join('; '), { ...few } as Record<number, MessageLike>);
}

const written = /* @__PURE__ */ new WeakMap<Field, { pstruct: unknown; locale: string; text: string }>();

/** The person's text, unless the language has changed, under which it would be misread. */
export function typedTable({ typed, problem, form }: Field): TypedTable | undefined {
  return typed && (problem || typed.locale === form.locale) ? (typed.shown as TypedTable) : undefined;
}

/** What a CSV box shows: the person's text, or else the pstruct as `write` puts it in the form's language. */
export function shownText(field: Field, write: (rows: CsvRow[]) => string): string {
  const { pstruct, form } = field;
  const { locale } = form;
  const known = written.get(field);
  const typed =
    typedTable(field) ?? (known && known.pstruct === pstruct && known.locale === locale ? known : undefined);
  if (typed) return typed.text;
  const canonical = textOf(field, pstruct);
  if (typeof canonical !== 'string') return '';
  const rows = parseCsv(canonical, (field.widget.options as DelimiterOption).delimiter);
  const text = rows.at(-1)?.broken ? canonical : write(rows);
  written.set(field, { pstruct, locale, text });
  return text;
}
