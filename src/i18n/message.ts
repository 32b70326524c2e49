export type MessageValues = Readonly<Record<string, unknown>>;

/** Gives the translation of an English text, with its `${name}` marks kept, or `undefined` for none. */
export type Translate = (text: string) => string | undefined;

const LONGEST_VALUE = 100;

/** A text that is translated first and has its `${name}` marks filled in afterwards. */
export class Message {
  constructor(
    readonly text: string,
    readonly values: MessageValues = {},
  ) {}

  /** Values are inserted once, so marks inside a person's input stay as they are. */
  format(translate?: Translate): string {
    return (translate?.(this.text) ?? this.text).replace(/\$\{(\w+)\}/g, (mark, name: string) => {
      if (!Object.hasOwn(this.values, name)) return mark;
      const value = this.values[name];
      return value instanceof Message ? value.format(translate) : showValue(value);
    });
  }

  toString(): string {
    return this.format();
  }

  toJSON(): string {
    return this.format();
  }
}

export type MessageLike = Message | string;

export function message(text: string, values?: MessageValues): Message {
  return new Message(text, values);
}

/** The application's own wording, if it gave one, with the values of the built-in message. */
export function reword(builtIn: Message, own: MessageLike | undefined): Message {
  if (own === undefined) return builtIn;
  return own instanceof Message
    ? new Message(own.text, { ...builtIn.values, ...own.values })
    : new Message(own, builtIn.values);
}

export function formatMessage(text: MessageLike, translate?: Translate): string {
  return typeof text === 'string' ? (translate?.(text) ?? text) : text.format(translate);
}

/** Any value as short text. It never throws, whatever the value's own `toString` is. */
export function showValue(value: unknown): string {
  let text: string;
  try {
    const isData = Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
    text = isData ? JSON.stringify(value) : String(value);
  } catch {
    text = '…';
  }
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
