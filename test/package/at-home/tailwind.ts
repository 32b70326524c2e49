// Builds the recipes of docs/styling.md with Tailwind itself, for a form that has every widget.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { describe, expect, it } from 'vitest';
import { openPage, root, serve } from '../../support/e2e.js';
import { run, tool } from '../installing.js';
import { type Installed, sample } from './setup.js';

/** What a preflight resets, and a person would miss. */
const LOOKS = [
  ...['border-top-width', 'padding-left', 'padding-top', 'margin-bottom', 'background-color', 'color'],
  ...['font-size', 'font-weight', 'text-decoration-line', 'list-style-type'],
];

/** A line for each of those, of each element that shows and has the theme's look. */
const looksOf = (page: Page): Promise<string[]> =>
  page.$$eval(
    'schema-form *',
    (elements, names) =>
      elements
        .filter((element) => element.checkVisibility() && !element.closest('.mb-12, option, [data-sf-live]'))
        .flatMap((element) => {
          const style = getComputedStyle(element);
          const place = `${element.closest('[class*=sf-]')?.className} ${element.localName}`;
          const counts = (name: string) => name !== 'list-style-type' || style.display === 'list-item';
          return names.filter(counts).map((name) => `${place} ${name}: ${style.getPropertyValue(name)}`);
        }),
    LOOKS,
  );

const styledBox = (page: Page) =>
  page.$eval('[name=styled]', (input) => {
    const { borderTopWidth: border, paddingLeft: padding, borderRadius: radius } = getComputedStyle(input);
    return { border, padding, radius, margin: getComputedStyle(input.closest('.sf-field')!).marginBottom };
  });

export function describeTailwind(app: Installed): void {
  describe.each([
    ['v3', { border: '0px' }],
    ['v4', { radius: '8px' }],
  ])('Tailwind %s', (version, fault) => {
    it("leaves the theme's look and lets utilities win, by the recipe and not without it", async () => {
      const folder = join(await app(), 'tailwind');
      cpSync(join(root, 'test/widgets/subjects.ts'), join(folder, 'subjects.ts'));
      writeFileSync(join(folder, `recipe-${version}.css`), sample('styling.md', `Tailwind ${version.slice(1)}`));
      await run(folder, tool('vite'), 'build', '--mode', version);
      const { page, errors } = await openPage(await serve({ folder: join(folder, `../dist-${version}`) }));
      await page.locator('[contenteditable] li').first().waitFor();
      await page.$eval('schema-form', async (form) => {
        await form.validate();
        await form.updateComplete;
      });
      const plain = await looksOf(page);

      const recipe = await page.addStyleTag({ url: 'recipe.css' });
      expect(await styledBox(page)).toEqual({ border: '1px', padding: '32px', radius: '0px', margin: '48px' });
      const changed = (await looksOf(page)).flatMap((line, pos) =>
        line === plain[pos] ? [] : `${plain[pos]} -> ${line.split(': ')[1]}`,
      );
      expect.soft([...new Set(changed)]).toEqual([]);

      await recipe.evaluate((link: Element) => link.remove());
      await page.addStyleTag({ url: 'usual.css' });
      expect(await styledBox(page)).toMatchObject(fault);
      expect(errors).toEqual([]);
      await page.close();
    });
  });
}
