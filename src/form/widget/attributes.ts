/** HTML attributes. `true` sets one with no value; `false`, `null` and `undefined` leave it out. */
export type Attributes = Readonly<Record<string, string | number | boolean | null | undefined>>;

/** Gives the attributes with their names in lower case. Refuses those that run code or send the form elsewhere. */
export function checkAttributes(attributes: Attributes): Attributes {
  if (typeof attributes !== 'object') throw new TypeError('attributes must be an object of names and values.');
  const entries = Object.entries(attributes).map(([name, value]) => {
    if (!/^[a-z_][\w.:-]*$/i.test(name) || /^(on.*|form|formaction|srcdoc|src|href)$/i.test(name)) {
      throw new TypeError(`The attribute "${name}" is refused. Listen for events in a script, and link in a template.`);
    }
    return [name.toLowerCase(), value];
  });
  return Object.fromEntries(entries) as Attributes;
}

export function isSet(value: Attributes[string]): boolean {
  return value !== undefined && value !== null && value !== false;
}

/** The URL if it is relative or has one of the schemes; `undefined` for any other, such as `javascript:`. */
export function safeUrl(url: string | undefined, schemes = ['http:', 'https:', 'mailto:', 'tel:']): string | undefined {
  const base = 'https://relative.invalid';
  return url && URL.canParse(url, base) && schemes.includes(new URL(url, base).protocol) ? url : undefined;
}
