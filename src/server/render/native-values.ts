import { fitsControl } from '../../../widgets/date-input/fits.js';
import type { TagAttributes } from '../html/tags.js';

// A browser changes some values as it reads the HTML, and posts the result though nobody has touched the control.

const NUMBER = /^-?(\d+|\d*\.\d+)(e[-+]?\d+)?$/i;

/** A slider has no blank state, and moves to the nearest step. */
function fitsRange({ min = 0, max = 100, step = 1 }: TagAttributes, value: string): boolean {
  const number = Number(value);
  const isOnStep = step === 'any' || Number.isInteger((number - Number(min)) / Number(step));
  return NUMBER.test(value) && number >= Number(min) && number <= Number(max) && isOnStep;
}

/** The type of an input that can hold the value: its own if that can, and otherwise a plainer one. */
export function typeFor(attributes: TagAttributes, type: string, value: string): string {
  if (type === 'range') return fitsRange(attributes, value) ? type : typeFor(attributes, 'number', value);
  if (!value || type === 'text') return type;
  if (type === 'number') return NUMBER.test(value) ? type : 'text';
  if (type === 'color') return /^#[\da-f]{6}$/i.test(value) ? type : 'text';
  return fitsControl(type, value) ? type : 'text';
}

/** What an input of that type posts for the value, while it is left alone. */
export function postedUntouched(type: string, value: string): string {
  if (type === 'color') return value.toLowerCase() || '#000000';
  if (type === 'range') return `${Number(value)}`;
  if (type === 'datetime-local')
    return value
      .replace(' ', 'T')
      .replace(/(\.\d*[1-9])0+$|\.0+$/, '$1')
      .replace(/(T\d\d:\d\d):00$/, '$1');
  const line = /[\r\n]/.test(value) ? value.replace(/[\r\n]/g, '') : value;
  return type === 'email' || type === 'url' ? line.replace(/^[\t\f ]+|(?<![\t\f ])[\t\f ]+$/g, '') : line;
}
