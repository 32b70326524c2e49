// The manual's pages on the built site. ./site.e2e.test.ts runs these, so that the site is built once.
import { describe, expect, it } from 'vitest';
import { contents, readManual } from '../../.config/manual.js';
import { axeFindings, openPage } from '../support/e2e.js';

const paths = ['README.md', ...contents().flatMap(({ pages }) => pages.map(({ path }) => path))];
const pageOf = (path: string): string => `docs/${path.replace('README', 'index').replace(/\.md$/, '.html')}`;

/** One of each kind. `TEST_SLOW=1` opens all pages. */
const SAMPLES = ['concepts.md', 'widgets.md', 'reference/documents.md'];

export function describeManual(site: () => string): void {
  let tab: ReturnType<typeof openPage> | undefined;

  async function open(path: string) {
    const { page, errors } = await (tab ??= openPage('about:blank', { viewport: { width: 375, height: 700 } }));
    errors.length = 0;
    await page.goto(site() + pageOf(path));
    return { page, errors };
  }

  describe('the manual', () => {
    it.each(process.env.TEST_SLOW === '1' ? paths : SAMPLES)(
      'shows %s on a phone, and runs its example',
      async (path) => {
        const { page, errors } = await open(path);
        if (/^```\w+ live/m.test(readManual(path))) {
          await page.locator('.live .sf-field').first().waitFor();
          await page.locator('.live schema-form').evaluate((element) => element.updateComplete);
        }
        await page.emulateMedia({ colorScheme: paths.indexOf(path) % 2 ? 'dark' : 'light' });
        expect(await axeFindings(page)).toEqual([]);
        expect([await page.evaluate(() => document.documentElement.scrollWidth), errors]).toEqual([375, []]);
      },
    );

    it('has no link, in a page or in llms.txt, that leads to no file or no heading', async () => {
      const texts = new Map<string, Promise<string | undefined>>();
      const textAt = (url: string) =>
        texts.get(url) ??
        texts
          .set(
            url,
            fetch(url).then((reply) => (reply.ok ? reply.text() : undefined)),
          )
          .get(url)!;
      const broken: string[] = [];
      for (const from of ['llms.txt', 'index.html', ...paths.map(pageOf)]) {
        const link = from.endsWith('.txt') ? /\]\((.+?)\)/g : /<(?:a|img) [^>]*?(?:href|src)="(.+?)"/g;
        const urls = [...(await textAt(site() + from))!.matchAll(link)].map(([, to]) => new URL(to!, site() + from));
        expect(urls).not.toHaveLength(0);
        for (const { origin, pathname, hash } of urls.filter(({ origin }) => site().startsWith(`${origin}/`))) {
          const text = await textAt(origin + pathname);
          if (text === undefined || (hash && !text.includes(` id="${hash.slice(1)}"`))) {
            broken.push(`${from}: ${pathname}${hash}`);
          }
        }
      }
      expect(broken).toEqual([]);
    });

    it('shows the result of a live example', async () => {
      const { page } = await open('forms.md');
      await page.getByRole('textbox', { name: 'Age' }).fill('53');
      await page.getByRole('button', { name: 'Save' }).click();
      expect(await page.locator('.live-result pre').textContent()).toBe('{ name: "Jack", age: 53, member: true }');
    });

    it('finds a section from any page, and says when there is none', async () => {
      const { page, errors } = await open('reference/documents.md');
      const box = page.getByRole('searchbox');
      await box.fill('<img src=x> zzzz');
      await page.getByText('Nothing was found.').waitFor();
      await box.fill('masks');
      await page.getByRole('link', { name: 'Text, money and dates › Masks' }).waitFor();
      expect(await axeFindings(page, 'search')).toEqual([]);
      await box.press('Enter');
      await page.waitForURL(`${site()}docs/text-widgets.html#masks`);
      expect(errors).toEqual([]);
    });
  });
}
