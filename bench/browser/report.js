import { OURS } from '../cells.js';
import { contest, figure, judgement, medians, spread, table, verdict } from '../report.js';
import { CYCLES, LEAK_ROWS, SCALE, SCROLL, WARM_CYCLES } from './workloads.js';

const HEAP_TARGET = 3;
const SCALE_TARGET = 12;
const ours = { id: OURS };
const asFraction = {
  ratio: ({ ours, best }) => (ours < best ? `1/${figure(best / ours)}` : figure(ours / best)),
  target: (times) => `1/${times}`,
};

function times(cells, libraries, results) {
  const titles = libraries.map(({ title }) => title);
  const row = (cell, key) => [cell.title, ...medians(results, cell, libraries, key)];
  const judge = (cell, key) => judgement(contest(results, cell, libraries, key), cell.target, asFraction);
  return [
    'Milliseconds until the DOM is complete and a forced layout returns:',
    table(
      ['', ...titles, 'ours / best peer', 'target', 'result', 'our samples'],
      cells.map((cell) => [...row(cell, 'ms'), ...judge(cell, 'ms'), spread(results, cell, 'ms')]),
    ),
    'A forced layout leaves out painting, and rows that `content-visibility` has yet to show. ' +
      'To the end of the next frame, which includes up to 17 ms of waiting for it:',
    table(
      ['', ...titles, 'ours / best peer'],
      cells.map((cell) => [...row(cell, 'painted'), judge(cell, 'painted')[0]]),
    ),
  ];
}

const sections = {
  heap(cell, libraries, results) {
    const found = contest(
      results,
      cell,
      libraries.filter(({ id }) => id === 'rjsf'),
      'mb',
    );
    return [
      'What mounting the rows adds, after garbage collection:',
      table(
        ['', ...libraries.map(({ title }) => title), 'ours / react-jsonschema-form', 'target', 'result'],
        [
          ['JS heap, MB', ...medians(results, cell, libraries, 'mb'), ...judgement(found, HEAP_TARGET, asFraction)],
          ['DOM nodes', ...medians(results, cell, libraries, 'nodes'), '', '', ''],
        ],
      ),
    ];
  },

  scroll(cell, libraries, results) {
    const rows = { ms: 'median, ms', p95: '95th percentile, ms', worst: 'longest, ms', frames: 'frames' };
    return [
      `Frame times while scrolling down the rows by ${SCROLL.pixels} px a frame (16.7 ms is the full rate):`,
      table(
        ['', ...libraries.map(({ title }) => title)],
        Object.entries(rows).map(([key, title]) => [title, ...medians(results, cell, libraries, key)]),
      ),
    ];
  },

  scale(cell, _libraries, results, size) {
    function row(title, ...keys) {
      const [small, large] = keys.map((key) => results.median(cell, ours, key));
      const ratio = large / small;
      return [
        title,
        figure(small),
        figure(large),
        figure(ratio),
        `${SCALE_TARGET} or less`,
        verdict(ratio <= SCALE_TARGET),
      ];
    }
    return [
      'Ten times the rows, in limone-forms:',
      table(
        ['', `${figure(size)} rows`, `${figure(size * SCALE)} rows`, 'ratio', 'target', 'result'],
        [row('mount, ms', 'ms', 'largeMs'), row('JS heap, MB', 'mb', 'largeMb')],
      ),
    ];
  },

  leak(cell, _libraries, results) {
    const [mb, formMb] = ['mb', 'formMb'].map((key) => results.median(cell, ours, key));
    function counted(title, key) {
      const most = Math.max(...results.values(cell, ours, key));
      return [`${title}, worst sample`, figure(most), 'none', verdict(most <= 0)];
    }
    return [
      `What is left in limone-forms after mounting, typing in, submitting and removing a form of ${LEAK_ROWS} rows ` +
        `${CYCLES} times, following ${WARM_CYCLES} times to warm up. The heap also holds newly optimised code.`,
      table(
        ['', 'growth', 'target', 'result'],
        [
          ['JS heap, kB', figure(mb * 1000), `less than one form (${figure(formMb * 1000)})`, verdict(mb < formMb)],
          counted('DOM nodes', 'nodes'),
          counted('listeners', 'listeners'),
        ],
      ),
    ];
  },
};

export function report({ cells, libraries }, results, { size, samples }) {
  const timed = cells.filter(({ target }) => target);
  const others = cells.filter((cell) => !cell.target && results.samples.some((one) => one.cell === cell.id));
  return [
    '### In Chromium',
    `"Flat" is ${figure(size)} required text fields. "Rows" is ${figure(size)} filled rows of text, integer, text, ` +
      `checkbox and date. Medians of fresh pages, ${samples} for each figure. ` +
      'Ours has its default theme; the peers have no style sheet but what they add themselves. ' +
      'json-editor hears no keystroke until `change`, so it is sent that too.',
    ...(timed.length ? times(timed, libraries, results) : []),
    ...others
      .filter((cell) => !(cell.oursOnly && results.hasFailed(cell, ours)))
      .flatMap((cell) => sections[cell.id](cell, libraries, results, size)),
  ];
}
