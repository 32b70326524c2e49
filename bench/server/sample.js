// Usage: node sample.js LIBRARY flat|rows SIZE [profile]
// Draws one form again and again, as a server does, and prints the mean milliseconds of a drawing as JSON.
import assert from 'node:assert/strict';
import { Session } from 'node:inspector/promises';
import { workload } from '../browser/workloads.js';

/** The compiler is at work for about twenty drawings of this size. */
const WARMING = { drawings: 25, size: 1000 };
/** Measuring goes on until it has had this many drawings and this many milliseconds. */
const LEAST = { drawings: 5, ms: 2500 };

const [id, kind, size, profile] = process.argv.slice(2);
const { prepare } = await import(`./libraries/${id}.js`);
const form = workload(kind, Number(size));
const draw = prepare(form);

function check(html) {
  assert.equal(html.match(/<input\b(?![^>]*type="(hidden|submit)")/g).length, form.inputs);
  const last = form.data.rows?.at(-1);
  for (const text of last ? [last.name, last.joined] : []) assert.ok(html.includes(`value="${text}"`));
}

/** The time includes encoding the text, since a string that was joined is not laid out in memory until it is read. */
async function timedDrawing(data) {
  const start = performance.now();
  const cpuStart = process.cpuUsage();
  const html = await draw(data);
  const bytes = Buffer.from(html).length;
  const { user, system } = process.cpuUsage(cpuStart);
  return { html, bytes, ms: performance.now() - start, cpu: (user + system) / 1000 };
}

/** The mean, and no median, so that each drawing pays its share of garbage collection. */
async function measure() {
  const total = { ms: 0, cpu: 0 };
  let drawings = 0;
  let last;
  for (; drawings < LEAST.drawings || total.cpu < LEAST.ms; drawings++) {
    last = await timedDrawing(structuredClone(form.data));
    total.ms += last.ms;
    total.cpu += last.cpu;
  }
  check(last.html);
  return { ms: total.ms / drawings, cpu: total.cpu / drawings, bytes: last.bytes };
}

const { data } = workload(kind, Math.min(Number(size), WARMING.size));
for (let round = 0; round < WARMING.drawings; round++) await timedDrawing(structuredClone(data));
const session = new Session();
if (profile) {
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.start');
}
const figures = await measure();
if (profile) figures.profile = (await session.post('Profiler.stop')).profile;
console.log(JSON.stringify(figures));
