import { parseArgs } from 'node:util';
import { cells, libraries, OURS } from './cells.js';

const ids = (list) => list.map(({ id }) => id);

export const usage = `Usage: npm run bench -- [options]

  --suites A,B     browser, node, server
  --cells A,B      browser: ${ids(cells.browser).join(', ')}
                   node: ${ids(cells.node).join(', ')}
                   server: ${ids(cells.server).join(', ')}
  --libraries A,B  browser: ${ids(libraries.browser).join(', ')}
                   node: ${ids(libraries.node).join(', ')}
                   server: ${ids(libraries.server).join(', ')}
  --size N         fields of the flat form, and rows (1000)
  --samples N      fresh pages or processes for each figure (5)
  --profile CELL   instead of tables, print where our time goes in one cell
  --json FILE      also write every sample to a file
  --no-build       use the package as the last run built it

Tables go to standard output, and progress to standard error.`;

function choose(option, given, known) {
  const names = given?.split(',') ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return names;
  throw new Error(`--${option}: "${unknown}" is not one of ${[...new Set(known)].join(', ')}.`);
}

function count(option, given) {
  if (!/^[1-9]\d*$/.test(given)) throw new Error(`--${option}: "${given}" is not a whole number above zero.`);
  return Number(given);
}

export function readOptions(args) {
  const text = { type: 'string' };
  const flag = { type: 'boolean' };
  const { values } = parseArgs({
    args,
    options: {
      ...{ suites: text, cells: text, libraries: text, size: text, samples: text, profile: text, json: text },
      ...{ 'no-build': flag, help: flag },
    },
  });
  const allCells = Object.values(cells).flat();
  const profile = values.profile !== undefined;
  const profiled = ids(allCells.filter((cell) => cell.step || !cells.browser.includes(cell)));
  const cellIds = profile ? choose('profile', values.profile, profiled) : choose('cells', values.cells, ids(allCells));
  const libraryIds = profile ? [OURS] : choose('libraries', values.libraries, ids(Object.values(libraries).flat()));
  const suites = choose('suites', values.suites, Object.keys(cells))
    .map((name) => ({
      name,
      cells: cells[name].filter(({ id }) => cellIds.includes(id)),
      libraries: libraries[name].filter(({ id }) => libraryIds.includes(id)),
    }))
    .filter((suite) => suite.cells.length && suite.libraries.length);
  if (!suites.length) throw new Error('No chosen suite has both a chosen cell and a chosen library.');
  return {
    suites,
    profile,
    size: count('size', values.size ?? '1000'),
    samples: count('samples', values.samples ?? '5'),
    json: values.json,
    build: !values['no-build'],
    help: values.help,
  };
}
