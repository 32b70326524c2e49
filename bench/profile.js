import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL, fileURLToPath } from 'node:url';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { figure, table } from './report.js';

const maps = new Map();

/** Follows source maps, from a bundle through the built package, as far as they go. */
function origin(file, line, column) {
  const path = `${file}.map`;
  if (!maps.has(path)) {
    maps.set(path, existsSync(path) && new TraceMap(readFileSync(path, 'utf8'), pathToFileURL(path).href));
  }
  const found = maps.get(path) && originalPositionFor(maps.get(path), { line, column });
  if (found?.source) return origin(fileURLToPath(found.source), found.line, found.column);
  return `${file.replace(/^.*\/node_modules\/|^.*\/(?=(src|widgets|templates|bench)\/)/, '')}:${line}`;
}

/**
 * A table of the functions with the most self time in a V8 profile.
 * `fileOf` gives the file of a script's URL, and `counts` says whether a sample at that time and function matters.
 */
export function topFunctions({ nodes, samples, timeDeltas, startTime }, { fileOf, counts = () => true }) {
  const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]));
  const parents = new Map(nodes.flatMap(({ id, children = [] }) => children.map((child) => [child, id])));
  const labels = new Map();
  for (const [id, { functionName, url, lineNumber, columnNumber }] of frames) {
    const file = url && fileOf(url);
    const place = file ? origin(file, lineNumber + 1, columnNumber) : '';
    labels.set(id, `\`${functionName || '(anonymous)'}\` ${place}`.trim());
  }
  const self = new Map();
  const total = new Map();
  const add = (map, label, ms) => map.set(label, (map.get(label) ?? 0) + ms);
  let time = startTime;
  let sum = 0;
  for (const [index, id] of samples.entries()) {
    time += timeDeltas[index];
    const stack = [];
    for (let at = id; at !== undefined; at = parents.get(at)) stack.push(at);
    if (
      !counts(
        time,
        stack.map((at) => frames.get(at).functionName),
      )
    )
      continue;
    const ms = (timeDeltas[index + 1] ?? 0) / 1000;
    sum += ms;
    add(self, labels.get(id), ms);
    for (const label of new Set(stack.map((at) => labels.get(at)))) add(total, label, ms);
  }
  const top = [...self].sort((a, b) => b[1] - a[1]).slice(0, 30);
  return table(
    ['function', 'self, ms', 'self, %', 'with callees, ms'],
    top.map(([label, ms]) => [label, figure(ms), figure((100 * ms) / sum), figure(total.get(label))]),
  );
}
