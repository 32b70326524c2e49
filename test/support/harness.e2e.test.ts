import { expect, it } from 'vitest';
import { axeFindings, openPage, root, serve, devServer } from './e2e.js';

const html = (body: string) => `<!doctype html><html lang="en"><title>Test</title>${body}`;

it('serves files from memory and from a folder, under a base path', async () => {
  const url = await serve({ folder: root, files: { 'index.html': 'Hello' }, base: '/a/b/' });
  expect(await (await fetch(`${url}?x=1`)).text()).toBe('Hello');
  expect(await (await fetch(`${url}package.json`)).json()).toMatchObject({ name: 'limone-forms' });
  expect((await fetch(`${url}absent.js`)).status).toBe(404);
  expect((await fetch(new URL('/package.json', url))).status).toBe(404);
});

it('collects exceptions, failed loads and what a CSP refuses', async () => {
  const body = '<script>1</script><script src="absent.js"></script><script src="throws.js"></script>';
  const files = { 'index.html': html(body), 'throws.js': 'throw new Error("Oh")' };
  const { errors } = await openPage(await serve({ files, csp: "default-src 'self'" }));
  for (const cause of ['Content Security Policy', 'absent.js', 'Error: Oh']) expect(errors.join()).toContain(cause);
});

it('runs axe, also under a CSP', async () => {
  const files = { 'index.html': html('<p><label>Name <input></label></p><p><input id="bare"></p>') };
  const { page, errors } = await openPage(await serve({ files, csp: "default-src 'self'" }));
  expect(await axeFindings(page)).toEqual([expect.stringMatching(/^label: .*#bare/)]);
  expect(await axeFindings(page, 'label')).toEqual([]);
  expect(errors).toEqual([]);
});

it('starts the development server, which compiles the sources', async () => {
  const url = devServer();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect((await fetch(`${url}src/i18n/message.ts`)).headers.get('content-type')).toBe('text/javascript');
});
