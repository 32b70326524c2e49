import { inTurn, Results } from '../results.js';
import { OURS } from '../cells.js';
import { withSession } from './session.js';
import { CYCLES, LEAK_ROWS, SCALE, SMALL_ROWS, WARM_CYCLES } from './workloads.js';

export { profile } from './profile.js';
export { report } from './report.js';

const growth = (before, after) => Object.fromEntries(Object.keys(after).map((key) => [key, after[key] - before[key]]));

async function mount({ step, memory }) {
  const before = await memory();
  const times = await step('mount');
  return { ...times, ...growth(before, await memory()) };
}

async function scale(open, size) {
  const small = await open({ kind: 'rows', size }, mount);
  const large = await open({ kind: 'rows', size: size * SCALE }, mount);
  return { ms: small.ms, mb: small.mb, largeMs: large.ms, largeMb: large.mb };
}

function leak(open) {
  return open({ kind: 'invalid', size: LEAK_ROWS }, async (tab) => {
    // Compiled code, templates and style sheets are made once, and are no leak.
    await tab.step('cycle', WARM_CYCLES);
    const before = await tab.memory();
    await tab.step('cycle', CYCLES);
    const left = growth(before, await tab.memory());
    return { ...left, formMb: (await mount(tab)).mb };
  });
}

/** Measures cells that share a page, and gives each to `record` as it ends. */
async function measure(open, cells, size, record) {
  const [{ page }] = cells;
  if (page === 'scale') return record(cells[0], await scale(open, size));
  if (page === 'small') return record(cells[0], await open({ kind: 'rows', size: SMALL_ROWS }, mount));
  if (page === 'leak') return record(cells[0], await leak(open));
  await open({ kind: page, size }, async (tab) => {
    const done = { mount: await mount(tab) };
    for (const cell of cells) record(cell, (done[cell.step ?? 'mount'] ??= await tab.step(cell.step)));
  });
}

const takesPart = (library, cell) =>
  (!cell.oursOnly || library.id === OURS) && !(library.rowsOnly && cell.page === 'flat');

export function run({ cells, libraries }, options) {
  const results = new Results();
  async function sample(session, library, page, round) {
    const due = new Set(
      cells.filter((cell) => cell.page === page && takesPart(library, cell) && !results.hasFailed(cell, library)),
    );
    if (!due.size) return;
    const start = performance.now();
    const open = (form, use) => session.open(library, form, use);
    try {
      await measure(open, [...due], options.size, (cell, figures) => {
        results.add(cell, library, figures);
        due.delete(cell);
      });
    } catch (error) {
      for (const cell of due) results.fail(cell, library, error);
    }
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    console.error(`${round + 1}/${options.samples} ${page}, ${library.id}: ${seconds} s`);
  }
  return withSession(libraries, options, async (session) => {
    results.runtime = `Chromium ${session.browser.version()} (headless, no GPU, 1280 × 800)`;
    for (let round = 0; round < options.samples; round++) {
      for (const page of new Set(cells.map((cell) => cell.page))) {
        for (const library of inTurn(libraries, round)) await sample(session, library, page, round);
      }
    }
    return results;
  });
}
