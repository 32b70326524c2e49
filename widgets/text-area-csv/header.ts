import { type Message, message } from '../../src/i18n/message.js';
import type { Column } from './cells.js';
import type { CsvRow } from './csv.js';

/** For each column, the position of its cell in a row, or -1. */
export type Order = readonly number[];

const keyOf = (name: string): string =>
  name
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Where a row names the columns, if it is a header. Case, accents, spaces and punctuation do not count. */
export function orderOf({ cells }: CsvRow, columns: readonly Column[]): Order | undefined {
  const keys = cells.map(keyOf);
  const order = columns.map(() => -1);
  // An exact name goes first, so that "C" and "C++" stay apart.
  const tests = [
    (name: string, at: number) => name.toUpperCase() === cells[at]!.toUpperCase(),
    (name: string, at: number) => !!keys[at] && keyOf(name) === keys[at],
  ];
  for (const test of tests) {
    columns.forEach(({ names }, pos) => {
      if (order[pos]! >= 0) return;
      order[pos] = cells.findIndex((cell, at) => cell && !order.includes(at) && names.some((name) => test(name, at)));
    });
  }
  const named = order.filter((at) => at >= 0).length;
  return named === columns.length || (named >= 2 && named * 2 >= cells.filter(Boolean).length) ? order : undefined;
}

/** The positions of the header's other names that have anything under them. */
export function extraColumns({ cells }: CsvRow, order: Order, rows: readonly CsvRow[]): number[] {
  const filled = new Set(rows.flatMap((row) => row.cells.flatMap((cell, at) => (cell ? at : []))));
  return cells.flatMap((name, at) => (name && filled.has(at) && !order.includes(at) ? at : []));
}

/** What is wrong with a header. While it lacks a column, any other name may be that column's, misspelled. */
export function headerFaults(
  { cells }: CsvRow,
  order: Order,
  extra: readonly number[],
  columns: readonly Column[],
): Message[] {
  const known = new Set(order.map((at) => keyOf(cells[at] ?? '')));
  const missing = columns.filter(({ required }, pos) => required && order[pos]! < 0);
  return [
    ...extra.flatMap((at) => {
      const name = cells[at]!;
      if (known.has(keyOf(name))) return message('The column "${name}" is there twice', { name });
      return order.includes(-1) ? message('The column "${name}" is unknown', { name }) : [];
    }),
    ...missing.map(({ title }) => message('The column "${name}" is missing', { name: title })),
  ];
}
