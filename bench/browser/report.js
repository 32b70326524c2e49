import { OURS } from '../cells.js';
import { atLeast, atMost, contest, figure, lead, medians, spread, table } from '../report.js';
import { CYCLES, LEAK_ROWS, SCALE, SCROLL, SMALL_ROWS, WARM_CYCLES } from './workloads.js';

const HEAP_TARGET = 3;
const SCALE_TARGET = 12;
const ours = { id: OURS };
const keyOf = ({ isFirst }) => (isFirst ? 'first' : 'ms');

// Each section gives its blocks of Markdown, and a line for each of its targets.

function times(cells, libraries, results) {
  const head = ['', ...libraries.map(({ title }) => title), 'best peer / ours'];
  const found = (cell, key = keyOf(cell)) => contest(results, cell, libraries, key);
  const row = (cell, key) => [cell.title, ...medians(results, cell, libraries, key), lead(found(cell, key))];
  const blocks = [
    'Milliseconds until the DOM is complete and a forced layout returns. A first screen or answer is timed to the end ' +
      'of the frame that shows it:',
    table(
      [...head, 'our samples'],
      cells.map((cell) => [...row(cell, keyOf(cell)), spread(results, cell, keyOf(cell))]),
    ),
    'A forced layout leaves out painting, and rows that `content-visibility` has yet to show. ' +
      'To the end of the next frame, which includes up to 17 ms of waiting for it:',
    table(
      head,
      cells.filter(({ isFirst }) => !isFirst).map((cell) => row(cell, 'painted')),
    ),
  ];
  const judged = cells.filter(({ target }) => target);
  return { blocks, targets: judged.map((cell) => atLeast(cell.title, found(cell), cell.target)) };
}

const sections = {
  small(cell, _libraries, results, size) {
    const small = results.median(cell, ours, 'first');
    const rows = [
      [`first screen of ${figure(size)} rows`, 'first-rows', 'first', 2],
      ['longest frame while the rest is drawn', 'first-rows', 'longest', 1],
      ['longest frame while the messages appear, after the first answer', 'summary', 'longest', 1],
    ]
      .map(([title, id, key, most]) => ({ title, most, ms: results.median({ id }, ours, key) }))
      .filter(({ ms }) => ms !== undefined);
    const blocks = [
      `Beside a form of ${SMALL_ROWS} rows, which limone-forms mounts and paints in ${figure(small)} ms:`,
      table(
        ['', 'ms', 'times that'],
        rows.map(({ title, ms }) => [title, figure(ms), figure(ms / small)]),
      ),
    ];
    return {
      blocks,
      targets: rows.map(({ title, ms, most }) => atMost(`${title}, against ${SMALL_ROWS} rows`, ms / small, most)),
    };
  },

  heap(cell, libraries, results) {
    const rjsf = libraries.filter(({ id }) => id === 'rjsf');
    const blocks = [
      'What mounting the rows adds, after garbage collection:',
      table(
        ['', ...libraries.map(({ title }) => title)],
        [
          ['JS heap, MB', ...medians(results, cell, libraries, 'mb')],
          ['DOM nodes', ...medians(results, cell, libraries, 'nodes')],
        ],
      ),
    ];
    const found = contest(results, cell, rjsf, 'mb');
    return { blocks, targets: [atLeast('JS heap, against react-jsonschema-form', found, HEAP_TARGET)] };
  },

  scroll(cell, libraries, results) {
    const rows = { ms: 'median, ms', p95: '95th percentile, ms', worst: 'longest, ms', frames: 'frames' };
    const blocks = [
      `Frame times while scrolling down the rows by ${SCROLL.pixels} px a frame (16.7 ms is the full rate):`,
      table(
        ['', ...libraries.map(({ title }) => title)],
        Object.entries(rows).map(([key, title]) => [title, ...medians(results, cell, libraries, key)]),
      ),
    ];
    return { blocks, targets: [] };
  },

  scale(cell, _libraries, results, size) {
    const rows = [
      ['whole mount, ms', 'ms', 'largeMs'],
      ['JS heap, MB', 'mb', 'largeMb'],
    ].map(([title, ...keys]) => [title, ...keys.map((key) => results.median(cell, ours, key))]);
    const blocks = [
      'Ten times the rows, in limone-forms:',
      table(
        ['', `${figure(size)} rows`, `${figure(size * SCALE)} rows`, 'ratio'],
        rows.map(([title, small, large]) => [title, figure(small), figure(large), figure(large / small)]),
      ),
    ];
    return {
      blocks,
      targets: rows.map(([title, small, large]) => atMost(`ten times the rows, ${title}`, large / small, SCALE_TARGET)),
    };
  },

  leak(cell, _libraries, results) {
    const [mb, formMb] = ['mb', 'formMb'].map((key) => results.median(cell, ours, key));
    const [nodes, listeners] = ['nodes', 'listeners'].map((key) => Math.max(...results.values(cell, ours, key)));
    const blocks = [
      `What is left in limone-forms after mounting, typing in, submitting and removing a form of ${LEAK_ROWS} rows ` +
        `${CYCLES} times, following ${WARM_CYCLES} times to warm up. The heap also holds newly optimised code, and ` +
        `one such form takes ${figure(formMb * 1000)} kB.`,
      table(
        ['', 'growth'],
        [
          ['JS heap, kB', figure(mb * 1000)],
          ['DOM nodes, worst sample', figure(nodes)],
          ['listeners, worst sample', figure(listeners)],
        ],
      ),
    ];
    const targets = [
      atMost('heap left, in forms', mb / formMb, 1),
      atMost('DOM nodes left', nodes, 0),
      atMost('listeners left', listeners, 0),
    ];
    return { blocks, targets };
  },
};

export function report({ cells, libraries }, results, { size, samples }) {
  const timed = cells.filter(({ id }) => !(id in sections));
  const others = cells.filter((cell) => cell.id in sections && results.samples.some((one) => one.cell === cell.id));
  const parts = [
    ...(timed.length ? [times(timed, libraries, results)] : []),
    ...others
      .filter((cell) => !(cell.oursOnly && results.hasFailed(cell, ours)))
      .map((cell) => sections[cell.id](cell, libraries, results, size)),
  ];
  const targets = parts.flatMap((part) => part.targets);
  return [
    '### In Chromium',
    `"Flat" is ${figure(size)} required text fields. "Rows" is ${figure(size)} filled rows of text, integer, text, ` +
      `checkbox and date. Medians of fresh pages, ${samples} for each figure. ` +
      'Ours has its default theme; the peers have no style sheet but what they add themselves. ' +
      'json-editor hears no keystroke until `change`, so it is sent that too.',
    ...parts.flatMap(({ blocks }) => blocks),
    ...(targets.length ? ['### Targets in Chromium', targets.join('\n')] : []),
  ];
}
