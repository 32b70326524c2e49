import { fileURLToPath } from 'node:url';
import { SCALE } from '../browser/workloads.js';
import { OURS } from '../cells.js';
import { inProcess } from '../process.js';
import { topFunctions } from '../profile.js';
import { atLeast, atMost, contest, figure, lead, medians, spread, table } from '../report.js';
import { inTurn, Results } from '../results.js';

const script = fileURLToPath(new URL('sample.js', import.meta.url));

function sample(library, { page, mostTimes }, size) {
  const base = inProcess(script, library, page, `${size}`);
  if (!mostTimes) return base;
  const { ms, cpu } = inProcess(script, library, page, `${size * SCALE}`);
  return { ms, cpu, msTimes: ms / base.ms, cpuTimes: cpu / base.cpu };
}

export function run({ cells, libraries }, { samples, size }) {
  const results = new Results();
  for (let round = 0; round < samples; round++) {
    for (const cell of cells) {
      for (const library of inTurn(libraries, round)) {
        if (results.hasFailed(cell, library) || (cell.oursOnly && library.id !== OURS)) continue;
        console.error(`${round + 1}/${samples} ${cell.id}, ${library.id}`);
        try {
          results.add(cell, library, sample(library, cell, size));
        } catch (error) {
          results.fail(cell, library, error);
        }
      }
    }
  }
  return results;
}

const CLOCKS = Object.entries({ ms: 'elapsed time', cpu: 'CPU time' });

export function report({ cells, libraries }, results, { samples, size }) {
  const head = [...libraries.map(({ title }) => title), 'peer / ours', 'our samples'];
  const row = (cell, key) => [
    cell.title,
    ...medians(results, cell, libraries, key),
    lead(contest(results, cell, libraries, key)),
    spread(results, cell, key),
  ];
  const tableOf = ([key, clock]) =>
    table(
      [clock, ...head],
      cells.map((cell) => row(cell, key)),
    );
  const target = (cell, [key, clock]) =>
    cell.mostTimes
      ? atMost(`${cell.title}, times the ${clock}`, results.median(cell, { id: OURS }, `${key}Times`), cell.mostTimes)
      : atLeast(`${cell.title}, ${clock}`, contest(results, cell, libraries, key), cell.target);
  return [
    '### On a server',
    `Milliseconds to make a form of ${size} fields or rows from its data, and to write it as HTML. The peer runs under ` +
      `\`renderToString\`. Medians of fresh, warmed processes, ${samples} for each figure. CPU time includes the ` +
      "threads that collect garbage, and depends less on the machine's load.",
    ...CLOCKS.map(tableOf),
    '### Targets on a server',
    cells.flatMap((cell) => CLOCKS.map((clock) => target(cell, clock))).join('\n'),
  ];
}

export function profile({ cells, libraries }, { size }) {
  for (const cell of cells) {
    const figures = inProcess(script, libraries[0], cell.page, `${cell.mostTimes ? size * SCALE : size}`, 'profile');
    const top = topFunctions(figures.profile, {
      fileOf: (url) => url.startsWith('file:') && fileURLToPath(url),
      counts: () => true,
    });
    console.log(`### Profile of ${cell.id}\n\n${figure(figures.ms)} ms a drawing, slowed by the profiler.\n\n${top}\n`);
  }
}
