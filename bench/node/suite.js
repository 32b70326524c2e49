import { fileURLToPath } from 'node:url';
import { OURS } from '../cells.js';
import { inProcess } from '../process.js';
import { topFunctions } from '../profile.js';
import { asSpeed, contest, figure, judgement, medians, spread, table, verdict } from '../report.js';
import { inTurn, Results } from '../results.js';

const script = (name) => fileURLToPath(new URL(name, import.meta.url));
const ours = { id: OURS };

const sample = (library, cells, ...rest) =>
  inProcess(script('sample.js'), library, cells.map(({ id }) => id).join(), ...rest);
const samplePost = ({ way, manyRows }, size, ...rest) =>
  inProcess(script('post.js'), ours, way, `${manyRows ? size : 0}`, ...rest);

/** The cells that all libraries read, and those of a post, which only ours has. */
function split({ cells, libraries }) {
  const hasOurs = libraries.some(({ id }) => id === OURS);
  return { reads: cells.filter(({ way }) => !way), posts: cells.filter(({ way }) => way && hasOurs) };
}

export function run(suite, { samples, size }) {
  const { reads, posts } = split(suite);
  const results = new Results();
  for (let round = 0; round < samples; round++) {
    for (const library of reads.length ? inTurn(suite.libraries, round) : []) {
      if (results.hasFailed(reads[0], library)) continue;
      console.error(`${round + 1}/${samples} Person, ${library.id}`);
      try {
        const figures = sample(library, reads);
        for (const cell of reads) results.add(cell, library, { ns: figures[cell.id] });
      } catch (error) {
        for (const cell of reads) results.fail(cell, library, error);
      }
    }
    for (const cell of posts) {
      if (results.hasFailed(cell, ours)) continue;
      console.error(`${round + 1}/${samples} ${cell.id}`);
      try {
        results.add(cell, ours, samplePost(cell, size));
      } catch (error) {
        results.fail(cell, ours, error);
      }
    }
  }
  return results;
}

function readsReport(cells, libraries, results, { samples }) {
  const line = (cell) => {
    const found = contest(results, cell, libraries, 'ns');
    const ratio = figure(found && found.best / found.ours);
    return [cell.title, ...medians(results, cell, libraries, 'ns'), ratio, spread(results, cell, 'ns')];
  };
  return [
    '### In Node',
    'Nanoseconds to read a Person with 4 friends and 2 phones from strings. ' +
      `Medians of fresh, warmed processes, ${samples} for each figure. Ours runs with code generation forbidden. ` +
      'The best peer is the fastest of Zod, Valibot and ArkType.',
    table(['', ...libraries.map(({ title }) => title), 'best peer / ours', 'our samples'], cells.map(line)),
  ];
}

function postsReport(cells, results, { samples, size }) {
  const line = (cell) => {
    const of = (key, unit) =>
      results.hasFailed(cell, ours) ? 'failed' : figure(results.median(cell, ours, key) / unit);
    const costs = [of('ns', 1000), of('readNs', 1000), of('times', 1), spread(results, cell, 'times')];
    return [cell.title, ...costs, of('bytes', 1000), of('lookedBytes', 1000)];
  };
  const head = ['post, µs', '`safeDeserialize`, µs', 'times the cost', 'samples of that'];
  return [
    '### A post in Node',
    'Each call makes a new `Form` of a Person, and gives it a valid post as `URLSearchParams`. The post has 4 friends ' +
      `and 2 phones, or ${figure(size)} of them together where it has many rows. It takes turns with \`safeDeserialize\` ` +
      `of the same data in one fresh, warmed process, and each figure is the median of ${samples} such processes. The ` +
      'memory is the heap that the form keeps after the post, and once the fields of all its rows have been asked for.',
    table(['', ...head, 'form, kB', 'with all fields, kB'], cells.map(line)),
  ];
}

/** A line for each target that was measured. */
function targetsOf(cell, libraries, results) {
  const lines = [];
  const add = (found, target, isMet) => lines.push(`- ${cell.title}: ${found}. Target: ${target}, ${isMet}.`);
  const found = cell.target && contest(results, cell, libraries, 'ns');
  if (found) {
    const [ratio, target, result] = judgement(found, cell.target, asSpeed);
    add(`${ratio} times as fast as the best peer`, target, result);
  }
  const peer = libraries.find(({ id }) => id === cell.levelWith);
  const cost = peer && results.median(cell, ours, 'ns') / results.median(cell, peer, 'ns');
  if (cost) add(`${figure(cost)} times the cost of ${peer.title}`, '1 or less', verdict(cost <= 1));
  const times = cell.mostTimes && results.median(cell, ours, 'times');
  if (times) {
    const target = `${cell.mostTimes} or less`;
    add(`${figure(times)} times the cost of \`safeDeserialize\``, target, verdict(times <= cell.mostTimes));
  }
  return lines;
}

export function report(suite, results, options) {
  const { reads, posts } = split(suite);
  const targets = suite.cells.flatMap((cell) => targetsOf(cell, suite.libraries, results));
  return [
    ...(reads.length ? readsReport(reads, suite.libraries, results, options) : []),
    ...(posts.length ? postsReport(posts, results, options) : []),
    ...(targets.length ? ['### Targets in Node', targets.join('\n')] : []),
  ];
}

export function profile({ cells, libraries }, { size }) {
  for (const cell of cells) {
    const figures = cell.way ? samplePost(cell, size, 'profile') : sample(libraries[0], [cell], 'profile');
    const top = topFunctions(figures.profile, {
      fileOf: (url) => url.startsWith('file:') && fileURLToPath(url),
      counts: (_time, stack) => cell.way || stack.includes('timedBatch'),
    });
    const listed = cell.way ? 'All that the process did is listed.' : 'Garbage collection is not listed.';
    const note = `${figure(figures[cell.id] ?? figures.ns)} ns a call, slowed by the profiler. ${listed}`;
    console.log(`### Profile of ${cell.id}\n\n${note}\n\n${top}\n`);
  }
}
