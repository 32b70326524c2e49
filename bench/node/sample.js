// Usage: node sample.js LIBRARY CELL,CELL [profile]
// One library in a process of its own, so that no other shapes its compiled code or its heap. Prints JSON.
import assert from 'node:assert/strict';
import { Session } from 'node:inspector/promises';
import { median } from '../results.js';
import { errorPaths, expected, invalid, refusals, valid } from './person.js';

const BATCH = 500;
const WARM_ROUNDS = 40;
const RUNS = 7;

const [id, chosen, profile] = process.argv.slice(2);
const { parse, value, messages } = await import(`./libraries/${id}.js`);

function checkErrors(found, paths) {
  assert.deepEqual([...new Set(found.map(([path]) => path))].sort(), paths);
  assert.ok(found.every(([, text]) => typeof text === 'string' && text));
}

const cells = {
  valid: { input: valid, run: parse, check: (result) => assert.deepEqual(value(result), expected) },
  errors: { input: invalid, run: parse, check: (result) => checkErrors(messages(result), errorPaths) },
  messages: {
    input: invalid,
    run: (input) => messages(parse(input)),
    check: (found) => checkErrors(found, errorPaths),
  },
};

let last;

function timedBatch(run, inputs) {
  const start = performance.now();
  for (let i = 0; i < inputs.length; i++) last = run(inputs[i]);
  return performance.now() - start;
}

/** Nanoseconds a call. Each call gets an input of its own, as on a server, which is made before the clock starts. */
function batch({ input, run, check }) {
  const ms = timedBatch(run, JSON.parse(JSON.stringify(Array(BATCH).fill(input))));
  check(last);
  return (ms * 1e6) / BATCH;
}

// A server sees good and bad input, so every cell is warmed, whichever are measured.
for (let i = 0; i < WARM_ROUNDS; i++) Object.values(cells).forEach(batch);

const figures = {};
const session = new Session();
if (profile) {
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.setSamplingInterval', { interval: 100 });
  await session.post('Profiler.start');
}
for (const name of chosen.split(',')) {
  // Ten batches make a run, which is long enough to pay its share of garbage collection.
  const run = () => Array.from({ length: 10 }, () => batch(cells[name])).reduce((a, b) => a + b) / 10;
  figures[name] = median(Array.from({ length: RUNS * (profile ? 10 : 1) }, run));
}
if (profile) figures.profile = (await session.post('Profiler.stop')).profile;

// Last, so that these other shapes do not slow what is timed.
for (const [path, change] of refusals) checkErrors(messages(parse(structuredClone({ ...valid, ...change }))), [path]);
assert.deepEqual(value(parse(structuredClone({ ...valid, unknown: 'x', nickname: 'K' }))), {
  ...expected,
  nickname: 'K',
});

console.log(JSON.stringify(figures));
