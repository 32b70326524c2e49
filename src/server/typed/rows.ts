import { fillNew } from '../../form/tree/change/fill.js';
import type { Field } from '../../form/tree/field.js';
import { rowKey } from '../../form/wire/receiving.js';
import { drop } from '../../schema/values/sentinels.js';
import { withKeptValues } from './kept.js';

/**
 * The loaded row that each posted one is, or a new one. The page says where each was when it was drawn. The stored list
 * may have changed since, so a row whose read-only values are those of another loaded row is that other.
 */
export function identifyRows(list: Field, posted: readonly unknown[], noted: unknown): Field[] {
  const fresh = (): Field => fillNew(list.makeRow(), drop);
  if (!list.rows.length || !posted.length) return posted.map(fresh);
  const origins: unknown[] = Array.isArray(noted) && noted.length === posted.length ? noted : [...posted.keys()];
  const sample = fresh();
  const postedKeys = posted.map((row) => rowKey(sample, { pstruct: withKeptValues(row) }));
  const unclaimed = new Map(list.rows.map((row) => [row, rowKey(row)]));
  const claim = (row: Field | undefined): Field | undefined => (row && unclaimed.delete(row) ? row : undefined);
  const named = origins.map((origin) => (typeof origin === 'number' ? list.rows[origin] : undefined));

  const agreeing = named.map((row, pos) => (row && unclaimed.get(row) === postedKeys[pos] ? claim(row) : undefined));
  const byKey = new Map<string, Field[]>();
  for (const [row, key] of [...unclaimed].reverse()) if (!byKey.get(key)?.push(row)) byKey.set(key, [row]);
  const moved = agreeing.map(
    (row, pos) => row ?? (origins[pos] === -1 ? row : claim(byKey.get(postedKeys[pos]!)?.pop())),
  );
  return moved.map((row, pos) => row ?? claim(named[pos]) ?? fresh());
}
