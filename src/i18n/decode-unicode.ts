/** Text, and the name of the encoding that it was read in. */
export interface Decoded {
  text: string;
  encoding: string;
}

/** The encoding that a byte order mark names. */
export function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** Other encodings have no zero bytes in text. UTF-16 has one in each digit, separator and line end. */
function unmarkedEncoding(bytes: Uint8Array): string {
  let odd = 0;
  let even = 0;
  for (let at = bytes.indexOf(0); at >= 0; at = bytes.indexOf(0, at + 1)) {
    // A pair of zeros is padding or binary data, and shows no byte order.
    if (!bytes[at ^ 1]) continue;
    if (at % 2) odd++;
    else even++;
  }
  // A stray zero does not make UTF-16 of a whole file.
  if ((odd + even) * 100 <= bytes.length) return 'utf-8';
  return odd >= even ? 'utf-16le' : 'utf-16be';
}

export function readUnicode(bytes: Uint8Array): Decoded | undefined {
  const encoding = markedEncoding(bytes) ?? unmarkedEncoding(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), encoding };
  } catch {
    return undefined;
  }
}

/** Reads UTF-8 or UTF-16, with or without a byte order mark. Gives `undefined` for bytes that are neither. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  return readUnicode(bytes)?.text;
}
