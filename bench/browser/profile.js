import { join } from 'node:path';
import { site } from '../build.js';
import { topFunctions } from '../profile.js';
import { figure, table } from '../report.js';
import { withSession } from './session.js';
import { SCALE } from './workloads.js';

/** Trace events by the kind of work that they stand for. */
const KINDS = {
  UpdateLayoutTree: 'style',
  Layout: 'layout',
  PrePaint: 'paint',
  Paint: 'paint',
  Layerize: 'paint',
  MinorGC: 'garbage collection',
  MajorGC: 'garbage collection',
};

/** The spans that the page timed, in microseconds on the clock of both the trace and the profile. */
function timedSpans(events) {
  const marks = events.filter(({ name }) => name === 'timed').sort((a, b) => a.ts - b.ts);
  const ends = marks.filter(({ ph }) => ph === 'e');
  const spans = marks.filter(({ ph }) => ph === 'b').map(({ ts }, i) => [ts, ends[i].ts]);
  return { spans, thread: marks[0] };
}

/** Self time by kind, since style may be worked out in the course of a layout. */
function split(events, isTimed) {
  const sums = Object.fromEntries(Object.values(KINDS).map((kind) => [kind, { timed: 0, after: 0 }]));
  const open = [];
  for (const event of events.sort((a, b) => a.ts - b.ts || b.dur - a.dur)) {
    while (open.length && open.at(-1).ts + open.at(-1).dur <= event.ts) open.pop();
    const when = isTimed(event.ts) ? 'timed' : 'after';
    sums[KINDS[event.name]][when] += event.dur / 1000;
    if (open.length) sums[KINDS[open.at(-1).name]][when] -= event.dur / 1000;
    open.push(event);
  }
  return sums;
}

function describe(cell, events, cpu) {
  const { spans, thread } = timedSpans(events);
  const isTimed = (time) => spans.some(([start, end]) => time >= start && time < end);
  const isWork = ({ name, pid, tid, ts, dur }) =>
    name in KINDS && dur && pid === thread.pid && tid === thread.tid && ts >= spans[0][0];
  const sums = Object.entries(split(events.filter(isWork), isTimed));
  const total = spans.reduce((sum, [start, end]) => sum + (end - start) / 1000, 0);
  const script = sums.reduce((rest, [, { timed }]) => rest - timed, total);
  const share = (ms) => [figure(ms), figure((100 * ms) / total)];
  return [
    `### Profile of ${cell.id}`,
    `${figure(total)} ms in all, slowed by the profiler. Timed actions: ${spans.length}.`,
    table(
      ['', 'timed, ms', '%', 'in the frames after, ms'],
      [
        ['script, DOM calls and waiting', ...share(script), ''],
        ...sums.map(([kind, { timed, after }]) => [kind, ...share(timed), figure(after)]),
      ],
    ),
    'Style and layout count towards the function that forces them.',
    topFunctions(cpu, { counts: isTimed, fileOf: (url) => URL.canParse(url) && join(site, new URL(url).pathname) }),
  ];
}

export function profile({ cells, libraries }, options) {
  return withSession(libraries, options, async ({ browser, open }) => {
    for (const cell of cells) {
      const { size } = options;
      const form = cell.page === 'scale' ? { kind: 'rows', size: size * SCALE } : { kind: cell.page, size };
      await open(libraries[0], form, async ({ page, cdp, step, memory }) => {
        if (cell.step !== 'mount') await step('mount');
        await memory();
        await browser.startTracing(page, { categories: ['devtools.timeline', 'blink.user_timing'] });
        await cdp.send('Profiler.enable');
        await cdp.send('Profiler.setSamplingInterval', { interval: 200 });
        await cdp.send('Profiler.start');
        await step(cell.step);
        const { profile: cpu } = await cdp.send('Profiler.stop');
        const { traceEvents } = JSON.parse(await browser.stopTracing());
        console.log(describe(cell, traceEvents, cpu).join('\n\n') + '\n');
      });
    }
  });
}
