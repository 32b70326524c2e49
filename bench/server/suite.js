import { fileURLToPath } from 'node:url';
import { SCALE } from '../browser/workloads.js';
import { OURS } from '../cells.js';
import { inProcess } from '../process.js';
import { topFunctions } from '../profile.js';
import { asSpeed, contest, figure, judgement, medians, spread, table, verdict } from '../report.js';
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

function growth(results, cell, key) {
  const times = results.median(cell, { id: OURS }, `${key}Times`);
  return [`${figure(times)} times the time`, `${cell.mostTimes} or less`, verdict(times <= cell.mostTimes)];
}

export function report({ cells, libraries }, results, { samples, size }) {
  const head = [...libraries.map(({ title }) => title), 'peer / ours', 'target', 'result', 'our samples'];
  const line = (cell, key) => [
    cell.title,
    ...medians(results, cell, libraries, key),
    ...(cell.mostTimes
      ? growth(results, cell, key)
      : judgement(contest(results, cell, libraries, key), cell.target, asSpeed)),
    spread(results, cell, key),
  ];
  const tableOf = (title, key) =>
    table(
      [title, ...head],
      cells.map((cell) => line(cell, key)),
    );
  return [
    '### On a server',
    `Milliseconds to make a form of ${size} fields or rows from its data, and to write it as HTML. The peer runs under ` +
      `\`renderToString\`. Medians of fresh, warmed processes, ${samples} for each figure. CPU time includes the ` +
      "threads that collect garbage, and depends less on the machine's load.",
    tableOf('elapsed time', 'ms'),
    tableOf('CPU time', 'cpu'),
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
