import { findLabels } from './ask.js';

/** Servers refuse a long address. The values of one request take at most so many characters of it. */
const LONGEST_QUERY = 1500;
/** A server may cut a reply to its page size, whatever was asked. */
const MOST_VALUES = 20;

interface Batch {
  values: Set<string>;
  length: number;
  labels: Promise<Map<string, string>>;
}

/** By address: the request that has not been sent yet. */
const gathering = /* @__PURE__ */ new Map<string, Batch>();

function begin(url: URL): Batch {
  const values = new Set<string>();
  const send = (): Promise<Map<string, string>> => {
    if (gathering.get(url.href)?.values === values) gathering.delete(url.href);
    const { signal } = new AbortController();
    return findLabels(url, { signal, values: {}, page: 1, labelsFor: [...values] });
  };
  const batch = { values, length: 0, labels: new Promise((resolve) => setTimeout(resolve)).then(send) };
  gathering.set(url.href, batch);
  return batch;
}

/** The label of a value. Fields that are drawn together, as the rows of a table are, share their requests. */
export async function labelFromUrl(url: URL, value: string): Promise<string> {
  let batch = gathering.get(url.href);
  if (!batch?.values.has(value)) {
    const { length } = `&${new URLSearchParams({ value })}`;
    if (!batch || batch.values.size >= MOST_VALUES || batch.length + length > LONGEST_QUERY) batch = begin(url);
    batch.values.add(value);
    batch.length += length;
  }
  return (await batch.labels).get(value)!;
}
