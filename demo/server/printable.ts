import { createHash } from 'node:crypto';

/** An appstruct as JSON can hold it: the contents of a file become their digest. */
export async function printable(value: unknown): Promise<unknown> {
  if (value instanceof Blob)
    return {
      sha256: createHash('sha256')
        .update(Buffer.from(await value.arrayBuffer()))
        .digest('hex'),
    };
  if (Array.isArray(value)) return Promise.all(value.map(printable));
  if (value?.constructor !== Object) return value;
  const entries = Object.entries(value).map(async ([key, part]) => [key, await printable(part)]);
  return Object.fromEntries(await Promise.all(entries));
}

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
