// Markdown. A report is a list of blocks.
import { readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { modules } from './build.js';
import { OURS } from './cells.js';

const NONE = '–';
const loadAtStart = loadavg()[0];

export function figure(value) {
  if (value === undefined) return NONE;
  return value.toLocaleString(
    'en',
    Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );
}

export const verdict = (isMet) => (isMet ? 'met' : '**missed**');

export function table(head, rows) {
  return [head, head.map((_, column) => (column ? '---:' : '---')), ...rows]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
}

/** Each library's median of one figure. */
export function medians(results, cell, libraries, key) {
  return libraries.map((one) => (results.hasFailed(cell, one) ? 'failed' : figure(results.median(cell, one, key))));
}

/** Our median and the lowest of the peers', if both were measured. It is `partial` if some peer failed. */
export function contest(results, cell, libraries, key) {
  const peers = libraries.filter(({ peer }) => peer);
  const ours = results.median(cell, { id: OURS }, key);
  const best = Math.min(...peers.map((peer) => results.median(cell, peer, key) ?? Infinity));
  if (ours === undefined || best === Infinity) return undefined;
  return { ours, best, partial: peers.some((peer) => results.hasFailed(cell, peer)) };
}

/** The columns of ratio, target and result, for a target of "`times` as good as the best peer". */
export function judgement(found, times, { ratio, target }) {
  const isMet = found && found.ours * times <= found.best;
  return [
    found ? ratio(found) : NONE,
    times ? target(times) : NONE,
    !found || !times ? NONE : isMet && found.partial ? 'unknown' : verdict(isMet),
  ];
}

/** For `judgement`: how many times as fast ours is. */
export const asSpeed = { ratio: ({ ours, best }) => figure(best / ours), target: (times) => `${times} or more` };

/** The best peer's figure over ours. */
export const lead = (found) => figure(found && found.best / found.ours);

/** A line in a list of targets, for a figure that has a ceiling. */
export const atMost = (title, found, most) =>
  `- ${title}: ${figure(found)}. Target: ${most} or less, ${verdict(found <= most)}.`;

/** A line in a list of targets, for a contest that has to be won `times` over. */
export function atLeast(title, found, times) {
  const [ratio, target, result] = judgement(found, times, asSpeed);
  return `- ${title}: ${ratio} times as good. Target: ${target}, ${result}.`;
}

/** The lowest and highest of our samples, which show how quiet the machine was. */
export function spread(results, cell, key) {
  const values = results.values(cell, { id: OURS }, key);
  return values.length ? `${figure(Math.min(...values))} to ${figure(Math.max(...values))}` : NONE;
}

export function failures(results) {
  const lines = results.failures.map(({ cell, library, reason }) => `- ${library} failed in ${cell}: ${reason}`);
  return lines.length ? [lines.join('\n')] : [];
}

export function setting({ suites }, results, args) {
  const names = suites.flatMap(({ libraries }) => libraries.flatMap(({ packages = [] }) => packages));
  const version = (name) => JSON.parse(readFileSync(join(modules, name, 'package.json'), 'utf8')).version;
  const runtimes = [`Node ${process.versions.node}`, ...Object.values(results).flatMap(({ runtime }) => runtime ?? [])];
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  return [
    '### Setting',
    [
      `- Command: \`${['npm run bench', ...(args.length ? ['--', ...args] : [])].join(' ')}\`, which took ${figure(process.uptime() / 60)} min`,
      `- Hardware: ${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()} ${arch()}; load average ${figure(loadAtStart)} at the start`,
      `- Runtimes: ${runtimes.join(', ')}`,
      `- Packages: ${[...new Set(['limone-forms', ...names])].map((name) => `${name} ${version(name)}`).join(', ')}`,
    ].join('\n'),
  ];
}
