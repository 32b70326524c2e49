// Usage: node post.js ours WAY ROWS [profile]
// Times a valid post of a Person against `safeDeserialize` of the same data, and weighs its form. Prints JSON.
import assert from 'node:assert/strict';
import { Session } from 'node:inspector/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Form, ValidationFailure } from 'limone-forms/form';
import { handlePost } from 'limone-forms/server';
import { median } from '../results.js';
import { Person } from './our-schema.js';
import { errorPaths, expected, invalid, valid, withRows } from './person.js';

const WARM_ROUNDS = 100;
const RUNS = 15;

const [way, rows, profile] = process.argv.slice(3);
const [data, value] = [valid, expected].map((person) => (+rows ? withRows(person, +rows) : person));
/** A batch has about as many rows in all, whatever the size of a post. */
const BATCH = Math.ceil(1200 / (data.friends.length + data.phones.length));

const send = {
  validate: (form, post) => form.validate(post),
  validateAsync: (form, post) => form.validateAsync(post),
  handlePost: async (form, post) => (await handlePost(form, post)).appstruct,
}[way];

/** What a page posts for the data. */
function bodyOf(cstruct) {
  const form = new Form(Person);
  form.cstruct = cstruct;
  return new URLSearchParams(form.controls()).toString();
}

const [json, body] = [JSON.stringify(data), bodyOf(data)];
const subjects = {
  read: { input: () => JSON.parse(json), run: (input) => Person.safeDeserialize(input).value },
  post: { input: () => new URLSearchParams(body), run: (post) => send(new Form(Person), post) },
};

async function timedBatch(run, inputs) {
  let last;
  const start = performance.now();
  for (const input of inputs) {
    last = run(input);
    if (last instanceof Promise) last = await last;
  }
  return { last, ms: performance.now() - start };
}

/** Nanoseconds a call. Each call gets an input of its own, which is made before the clock starts. */
async function batch({ input, run }) {
  const { last, ms } = await timedBatch(run, Array.from({ length: BATCH }, input));
  assert.deepEqual(last, value);
  return (ms * 1e6) / BATCH;
}

/** The two take turns, so that both meet the same machine. Ten batches pay their share of garbage collection. */
async function run() {
  const mean = { read: 0, post: 0 };
  for (const name in subjects) for (let i = 0; i < 10; i++) mean[name] += (await batch(subjects[name])) / 10;
  return mean;
}

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** The bytes of heap that one result of `make` keeps alive. */
async function weigh(make) {
  const heap = () => (collectGarbage(), collectGarbage(), process.memoryUsage().heapUsed);
  const kept = [];
  const before = heap();
  while (kept.length < BATCH * 20) kept.push(await make());
  return (heap() - before) / kept.length;
}

async function posted() {
  const form = new Form(Person);
  await send(form, subjects.post.input());
  return form;
}

async function looked() {
  const form = await posted();
  assert.deepEqual(form.get('phones').cstruct, data.phones);
  assert.deepEqual(form.get('friends').cstruct, data.friends);
  return form;
}

for (let i = 0; i < WARM_ROUNDS / 10; i++) await run();
const session = new Session();
if (profile) {
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.setSamplingInterval', { interval: 100 });
  await session.post('Profiler.start');
}
const runs = [];
while (runs.length < RUNS) runs.push(await run());
const figures = {
  ns: median(runs.map(({ post }) => post)),
  readNs: median(runs.map(({ read }) => read)),
  times: median(runs.map(({ post, read }) => post / read)),
};
if (profile) figures.profile = (await session.post('Profiler.stop')).profile;
figures.bytes = await weigh(posted);
figures.lookedBytes = await weigh(looked);

// Last, so that these other shapes do not slow what is timed.
assert.throws(
  () => new Form(Person).validate(new URLSearchParams(bodyOf(invalid))),
  (error) => error instanceof ValidationFailure && `${Object.keys(error.errors)}` === `${errorPaths}`,
);

console.log(JSON.stringify(figures));
