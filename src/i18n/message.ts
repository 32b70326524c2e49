export type MessageValues = Readonly<Record<string, unknown>>;

/** Gives the translation of an English text, with its `${name}` marks kept, or `undefined` for none. */
export type Translate = (text: string) => string | undefined;

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;

/**
 * A value as it stands in a sentence. One that runs from the right would turn `-5`, `1 250` or an address around, so
 * there such a value is put between Unicode's marks that isolate it.
 */
function isolated(value: string, sentence: string): string {
  const mayTurn = RIGHT_TO_LEFT.test(sentence) && !RIGHT_TO_LEFT.test(value) && !/^(\w+([.,:]\w+)*)?$/.test(value);
  return mayTurn ? `\u2066${value}\u2069` : value;
}

/** A text that is translated first and has its `${name}` marks filled in afterwards. */
export class Message {
  /** The English text, with its marks. */
  declare readonly text: string;
  /** The values for the marks, by name. */
  declare readonly values: MessageValues;

  constructor(text: string, values: MessageValues = {}) {
    this.text = text;
    this.values = values;
  }

  /** Gives the finished text. Values are inserted once, so marks inside a person's input stay as they are. */
  format(translate?: Translate): string {
    const sentence = translate?.(this.text) ?? this.text;
    return sentence.replace(/\$\{(\w+)\}/g, (mark, name: string) => {
      const value = Object.hasOwn(this.values, name) ? this.values[name] : mark;
      return value instanceof Message ? value.format(translate) : isolated(showValue(value), sentence);
    });
  }

  /** Gives the finished text in English. */
  toString(): string {
    return this.format();
  }

  /** Makes `JSON.stringify` write the finished text in English. */
  toJSON(): string {
    return this.format();
  }
}

/** A `Message`, or plain text. */
export type MessageLike = Message | string;

/** Makes a message that is translated before its values are put in: `message('${val} is too early', { val })`. */
export function message(text: string, values?: MessageValues): Message {
  return new Message(text, values);
}

/** The application's own wording, if it gave one, with the values of the built-in message. */
export function reword(builtIn: Message, own: MessageLike | undefined): Message {
  const text = typeof own === 'string' ? own : own?.text;
  return text === undefined ? builtIn : message(text, { ...builtIn.values, ...(own as Partial<Message>).values });
}

export function formatMessage(text: MessageLike, translate?: Translate): string {
  return typeof text === 'string' ? (translate?.(text) ?? text) : text.format(translate);
}

/** Any value as text of at most 100 characters. It never throws, whatever the value's own `toString` is. */
export function showValue(value: unknown): string {
  try {
    const isData = Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
    return (isData ? JSON.stringify(value) : String(value)).replace(/^(.{100}).+/su, '$1…');
  } catch {
    return '…';
  }
}
