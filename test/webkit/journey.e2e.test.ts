import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { scratchFolder, serve, standaloneFolder } from '../support/e2e.js';
import { MISCOUNTED, WebKit } from './driver.js';
import { stops } from './stops.js';

const browser = new WebKit();

const retry = { count: 3, condition: new RegExp(MISCOUNTED) };

function file(name: string, text: string): string {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text);
  return path;
}

beforeAll(async () => {
  const files = {
    'index.html': '<!doctype html><html lang="en"><title>Journey</title><script type="module" src="page.js"></script>',
    'page.js': readFileSync(new URL('page.js', import.meta.url)),
  };
  await browser.start();
  await browser.open(await serve({ folder: standaloneFolder, files, csp: "default-src 'self'" }));
});

afterAll(() => browser.stop());

it.each(Object.entries(stops))('submits and posts what a person enters in %s', { retry }, async (title, stop) => {
  const [name] = title.split(' ');
  expect(await browser.run('return journey.show(...arguments)', JSON.stringify(stop), name)).toBe(true);
  await stop.visit(browser, file);
  await browser.click('[type=submit]');
  const outcome = async () => JSON.parse(await browser.run('return journey.outcome()'));
  await expect.poll(outcome).not.toBeNull();
  expect(await outcome()).toEqual({ submitted: stop.gives, posted: stop.gives, errors: [] });
});
