// What e2e tests share. All that is started here is closed after the test file's last test.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright';
import { afterAll, inject } from 'vitest';
import { chromiumOptions } from '../../.config/browsers.js';
import { root } from '../../.config/entries.js';
import { serve as serveStatic, type Content } from '../../.config/serve.js';
import { distFolder } from './dist.js';

export { distFolder, root };

/** The folder of the built standalone bundle, limone-forms.js. */
export const standaloneFolder = join(distFolder, 'standalone');

const cleanups: (() => unknown)[] = [];
let launched: Promise<Browser> | undefined;

afterAll(async () => {
  await (await launched)?.close();
  for (const cleanup of cleanups.reverse()) await cleanup();
});

/** The test file's Chromium, launched on first use. */
export function browser(): Promise<Browser> {
  return (launched ??= chromium.launch(chromiumOptions()));
}

/** A new, empty folder outside the checkout. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'limone-forms-'));
  cleanups.push(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Serves a folder, files from memory or both, and gives the address, which ends in a slash. */
export async function serve(content: Content): Promise<string> {
  const { url, close } = await serveStatic(content);
  cleanups.push(close);
  return url;
}

/** The address of what `npm start` serves, which ends in a slash. All test files share that server. */
export const devServer = (): string => inject('devServer');

/** A list that grows with the page's uncaught exceptions and console errors, failed loads and CSP refusals among them. */
export function collectErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (entry) => entry.type() === 'error' && errors.push(`${entry.text()} (${entry.location().url})`));
  return errors;
}

/** Loads a page with storage of its own. In a long file, close each page when done with it. */
export async function openPage(
  url: string,
  options?: BrowserContextOptions,
): Promise<{ page: Page; errors: string[] }> {
  const page = await (await browser()).newPage(options);
  const errors = collectErrors(page);
  page.setDefaultTimeout(20_000);
  await page.goto(url);
  return { page, errors };
}

/** What axe finds against WCAG 2.2 AA in the page or a part of it, one line for each element. Works under any CSP. */
export async function axeFindings(page: Page, selector = 'html'): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    ([context, runOnly]) =>
      (window as unknown as { axe: typeof axe }).axe.run(context, { runOnly, resultTypes: ['violations'] }),
    [selector, ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']] as [string, string[]],
  );
  return violations.flatMap(({ id, help, nodes }) => nodes.map(({ target }) => `${id}: ${help} (${target.join(' ')})`));
}
