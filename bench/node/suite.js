import { fileURLToPath } from 'node:url';
import { inProcess } from '../process.js';
import { topFunctions } from '../profile.js';
import { asSpeed, contest, figure, judgement, medians, spread, table } from '../report.js';
import { inTurn, Results } from '../results.js';

const script = fileURLToPath(new URL('sample.js', import.meta.url));

const sample = (library, cells, ...rest) => inProcess(script, library, cells.map(({ id }) => id).join(), ...rest);

export function run({ cells, libraries }, { samples }) {
  const results = new Results();
  for (let round = 0; round < samples; round++) {
    for (const library of inTurn(libraries, round)) {
      if (results.hasFailed(cells[0], library)) continue;
      console.error(`${round + 1}/${samples} Person, ${library.id}`);
      try {
        const figures = sample(library, cells);
        for (const cell of cells) results.add(cell, library, { ns: figures[cell.id] });
      } catch (error) {
        for (const cell of cells) results.fail(cell, library, error);
      }
    }
  }
  return results;
}

export function report({ cells, libraries }, results, { samples }) {
  return [
    '### In Node',
    'Nanoseconds to read a Person with 4 friends and 2 phones from strings. ' +
      `Medians of fresh, warmed processes, ${samples} for each figure. Ours runs with code generation forbidden. ` +
      'The best peer is the fastest of Zod, Valibot and ArkType.',
    table(
      ['', ...libraries.map(({ title }) => title), 'best peer / ours', 'target', 'result', 'our samples'],
      cells.map((cell) => [
        cell.title,
        ...medians(results, cell, libraries, 'ns'),
        ...judgement(contest(results, cell, libraries, 'ns'), cell.target, asSpeed),
        spread(results, cell, 'ns'),
      ]),
    ),
  ];
}

export function profile({ cells, libraries }) {
  for (const cell of cells) {
    const figures = sample(libraries[0], [cell], 'profile');
    const top = topFunctions(figures.profile, {
      fileOf: (url) => url.startsWith('file:') && fileURLToPath(url),
      counts: (_time, stack) => stack.includes('timedBatch'),
    });
    const note = `${figure(figures[cell.id])} ns a call, slowed by the profiler. Garbage collection is not listed.`;
    console.log(`### Profile of ${cell.id}\n\n${note}\n\n${top}\n`);
  }
}
