// The forms of browser/workloads.js as our nodes.
import {
  boolean,
  date,
  integer,
  length,
  mapping,
  noneOf,
  range,
  sequence,
  string,
  Temporal,
} from 'limone-forms/schema';
import { EARLIEST } from './browser/workloads.js';

export function flatSchema({ properties }) {
  return mapping(Object.fromEntries(Object.entries(properties).map(([name, { title }]) => [name, string({ title })])));
}

export function rowsSchema() {
  const fields = {
    name: string({ validator: length({ min: 3 }) }),
    age: integer({ validator: range({ min: 18 }) }),
    city: string({ validator: length({ min: 2 }) }),
    active: boolean({ validator: noneOf([false]) }),
    joined: date({ validator: range({ min: Temporal.PlainDate.from(EARLIEST) }) }),
  };
  return mapping({ rows: sequence(mapping(fields, { name: 'row' })) });
}

/** The typed value for the JSON data of the rows. */
export function rowsValue({ rows }) {
  return { rows: rows.map((row) => ({ ...row, joined: Temporal.PlainDate.from(row.joined) })) };
}
