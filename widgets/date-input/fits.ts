const TIME = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,3})?)?$/;

/** A day that every month has. */
const SURE_DATE = /^[1-9]\d{3}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])$/;

function isDate(text: string): boolean {
  if (SURE_DATE.test(text)) return true;
  const [, year = 0, month = 0, day = 0] = /^(\d{4,})-(\d\d)-(\d\d)$/.exec(text)?.map(Number) ?? [];
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return year > 0 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

/** Whether a native control of that type takes a value, by HTML's rules. It shows nothing for any other. */
export function fitsControl(type: string, value: string): boolean {
  if (!value) return true;
  if (type === 'date') return isDate(value);
  if (type === 'time') return TIME.test(value);
  if (type === 'month') return isDate(`${value}-01`);
  if (type === 'week') return /^\d{4,}-W(0[1-9]|[1-4]\d|5[0-3])$/.test(value);
  if (type !== 'datetime-local') return true;
  const [, date = '', time = ''] = /^(.*)[T ](.*)$/.exec(value) ?? [];
  return isDate(date) && TIME.test(time);
}
