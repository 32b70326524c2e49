import { type Data, put } from '../../../schema/values/data.js';

/**
 * An object with its keys in the loaded order, and new ones last. The keys that are edited as rows, `loadedRows` then
 * and `rows` now, fill the places of the loaded ones in their present order. So a row that is renamed keeps its place.
 */
export function inLoadedOrder(json: Data, source: Data, loadedRows: readonly string[], rows: readonly string[]): Data {
  const [before, now] = [new Set(loadedRows), new Set(rows)];
  const places = new Set(
    loadedRows.filter((key, pos) => now.has(key) || (pos < rows.length && !before.has(rows[pos]!))),
  );
  let next = 0;
  const keys = Object.keys(source).flatMap((key) => {
    if (places.has(key)) return rows[next++] ?? [];
    return Object.hasOwn(json, key) && !now.has(key) ? key : [];
  });
  const ordered: Data = {};
  for (const key of [...keys, ...Object.keys(json)]) put(ordered, key, json[key]);
  return ordered;
}
