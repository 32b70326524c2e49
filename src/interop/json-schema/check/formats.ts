import { type Message, message } from '../../../i18n/message.js';

// Each check splits its text or uses patterns with one way to match, so that all run in linear time.

function isDate(text: string): boolean {
  const [, year = NaN, month = 0, day = 0] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text)?.map(Number) ?? [];
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 ? 28 + +isLeap : [4, 6, 9, 11].includes(month) ? 30 : 31;
  return month >= 1 && month <= 12 && day >= 1 && day <= days;
}

function isTime(text: string): boolean {
  const match = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i.exec(text);
  if (!match) return false;
  const [, hour, minute, second, sign = '+', hours = 0, minutes = 0] = match;
  // A leap second comes only at the end of a day in UTC.
  const utc = +hour! * 60 + +minute! - +`${sign}1` * (+hours * 60 + +minutes);
  return second !== '60' || (utc + 1440) % 1440 === 1439;
}

const isDateTime = (text: string): boolean =>
  isDate(text.slice(0, 10)) && /[t ]/i.test(text.charAt(10)) && isTime(text.slice(11));

const isLabel = (label: string): boolean => /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label);

function isHostname(text: string): boolean {
  const name = text.replace(/\.$/, '');
  return name.length <= 253 && name.split('.').every(isLabel);
}

function isEmail(text: string): boolean {
  const [local = '', domain = '', more] = text.split('@', 3);
  const isAtom = (atom: string): boolean => /^[\w!#$%&'*+/=?^`{|}~-]+$/.test(atom);
  return (
    more === undefined && local.split('.').every(isAtom) && domain.includes('.') && domain.split('.').every(isLabel)
  );
}

function isIPv4(text: string): boolean {
  const parts = text.split('.', 5);
  return parts.length === 4 && parts.every((part) => /^(0|[1-9]\d{0,2})$/.test(part) && +part < 256);
}

function isIPv6(text: string): boolean {
  const last = text.lastIndexOf(':') + 1;
  const halves = (isIPv4(text.slice(last)) ? `${text.slice(0, last)}0:0` : text).split('::');
  const groups = halves.flatMap((half) => (half ? half.split(':') : []));
  const isWhole = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isWhole && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

const SCHEME = /^[a-z][a-z\d+.-]*:/i;

/** RFC 3986. */
function isReference(text: string): boolean {
  if (/%(?![\da-f]{2})/i.test(text) || (!SCHEME.test(text) && /^[^/?#]*:/.test(text))) return false;
  const [, authority = '', rest = ''] = /^(?:\/\/([^/?#]*))?(.*)$/s.exec(text.replace(SCHEME, ''))!;
  const host = /^(?:[\w.~!$&'()*+,;=%:-]*@)?(?:\[([^\]]*)\]|[\w.~!$&'()*+,;=%-]*)(?::\d*)?$/.exec(authority);
  const parts = rest.split('#', 3);
  const isClean = parts.length < 3 && parts.every((part) => /^[\w.~!$&'()*+,;=%:@/?-]*$/.test(part));
  return isClean && !!host && (host[1] === undefined || isIPv6(host[1]));
}

const isURI = (text: string): boolean => /^[a-z][a-z\d+.-]*:[^?#]/i.test(text) && isReference(text);

const isPointer = (text: string): boolean => /^(\/|$)/.test(text) && !/~(?![01])/.test(text);

const isVariable = (text: string): boolean => /^(\w|%[\da-f]{2})+(:[1-9]\d{0,3}|\*)?$/i.test(text);

/** The international forms allow other scripts wherever a letter may stand. */
const inAnyScript = (check: (text: string) => boolean, text: string): boolean =>
  check(text.replace(/(?![ -~])[\p{L}\p{M}\p{N}]/gu, 'a'));

/** JSON Schema's patterns are Unicode ones, but many in use have escapes such as `\-` that only the older mode takes. */
export function toRegExp(pattern: string): RegExp | undefined {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(pattern, flags);
    } catch {
      // The older mode would read these escapes of other languages as plain letters.
      if (/(?<!\\)(\\\\)*\\[pPAZz]/.test(pattern)) break;
    }
  }
  return undefined;
}

export const formats: Readonly<Record<string, (text: string) => boolean>> = {
  date: isDate,
  time: isTime,
  'date-time': isDateTime,
  duration: (text) => /^P(?!$)((\d+Y)?(\d+M)?(\d+D)?(T(?!$)(\d+H)?(\d+M)?(\d+S)?)?|\d+W)$/.test(text),
  email: isEmail,
  'idn-email': (text) => inAnyScript(isEmail, text),
  hostname: isHostname,
  'idn-hostname': (text) => inAnyScript(isHostname, text),
  ipv4: isIPv4,
  ipv6: isIPv6,
  uri: isURI,
  'uri-reference': isReference,
  iri: (text) => inAnyScript(isURI, text),
  'iri-reference': (text) => inAnyScript(isReference, text),
  url: (text) => /^(https?|ftp):\/\/[^/?#:]/i.test(text) && inAnyScript(isURI, text),
  uuid: (text) => /^(urn:uuid:)?[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text),
  'json-pointer': isPointer,
  'relative-json-pointer': (text) => /^(0|[1-9]\d*)(#$|\/|$)/.test(text) && isPointer(text.replace(/^\d+#?/, '')),
  'uri-template': (text) =>
    !/[\0- "'<>\\^`{|}]|%(?![\da-f]{2})/i.test(
      text.replace(/\{[+#./;?&=,!@|]?([^{}]*)\}/g, (all, list: string) =>
        list.split(',').every(isVariable) ? '_' : all,
      ),
    ),
  regex: (text) => !!toRegExp(text),
  byte: (text) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text),
};

/** Whether a value is a time or date-time but for its offset, as Python writes those that have no zone. */
export const lacksOffset = (format: string | undefined, value: unknown): boolean =>
  (format === 'time' || format === 'date-time') &&
  typeof value === 'string' &&
  (formats[format]!(`${value}Z`) || formats[format]!(`${value}:00Z`));

/** Formats that say how to show or store a value, and ask nothing of it. */
export const HINTS = /^(password|textarea|multiline|markdown|html|binary|float|double)$/;

export function formatProblem(format = ''): Message {
  if (format === 'date' || format === 'date-time') return message('Invalid date');
  if (format === 'time') return message('Invalid time');
  if (format.endsWith('email')) return message('Invalid email address');
  if (/^(uri|url|iri)$/.test(format)) return message('Must be a URL');
  return message('Must be in the format "${format}"', { format });
}
