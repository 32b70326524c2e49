import { chromium } from 'playwright';
import { preview } from 'vite';
import { chromiumOptions } from '../../.config/browsers.js';
import { buildSite, site } from '../build.js';

const STEP_MINUTES = 10;

/** An isolated page has a clock of 5 µs in place of 100 µs. */
const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

function inTime(promise) {
  let timer;
  const late = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error(`no answer in ${STEP_MINUTES} minutes`)), STEP_MINUTES * 60_000);
  });
  return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}

/** A new window loads the browser's own pages for a second or so, which on two cores would slow what is timed. */
async function untilIdle(browser) {
  const cdp = await browser.newBrowserCDPSession();
  const spent = async () =>
    (await cdp.send('SystemInfo.getProcessInfo')).processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  for (let tries = 50, before = -Infinity, now; tries-- && (now = await spent()) - before > 0.03; before = now) {
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
  await cdp.detach();
}

/** Gives `use` a page in a new context, and so a new process, with one library loaded and a form's data ready. */
async function withPage(browser, url, form, use) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  try {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    const cdp = await page.context().newCDPSession(page);
    async function step(name, argument) {
      const call = page.evaluate(([name, argument]) => window.steps[name](argument), [name, argument]);
      const figures = await inTime(call).catch((error) => errors.push(error));
      if (errors.length) throw errors[0];
      return figures;
    }
    async function memory() {
      // Freeing a DOM node can free objects that only the next collection finds.
      for (let i = 0; i < 3; i++) await cdp.send('HeapProfiler.collectGarbage');
      const { usedSize } = await cdp.send('Runtime.getHeapUsage');
      const { nodes, jsEventListeners } = await cdp.send('Memory.getDOMCounters');
      return { mb: usedSize / 1e6, nodes, listeners: jsEventListeners };
    }
    await page.goto(url);
    await page.waitForFunction(() => window.steps).catch((error) => errors.push(error));
    await step('prepare', form);
    await untilIdle(browser);
    return await use({ page, cdp, step, memory });
  } finally {
    await page.close();
  }
}

/** Builds and serves the libraries' pages, and starts Chromium, for as long as `use` runs. */
export async function withSession(libraries, options, use) {
  await buildSite(libraries, options);
  const server = await preview({
    root: site,
    configFile: false,
    logLevel: 'error',
    build: { outDir: '.' },
    preview: { host: '127.0.0.1', port: 0, headers },
  });
  let browser;
  try {
    browser = await chromium.launch(chromiumOptions());
    const base = `http://127.0.0.1:${server.httpServer.address().port}`;
    return await use({ browser, open: ({ id }, form, use) => withPage(browser, `${base}/${id}.html`, form, use) });
  } finally {
    await browser?.close();
    await server.close();
  }
}
