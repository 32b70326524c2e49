import type { Page } from 'playwright';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { axeFindings, openPage, devServer } from '../support/e2e.js';

let site: string;

beforeAll(() => {
  site = devServer();
});

async function open(path: string, options?) {
  const opened = await openPage(site + path, options);
  onTestFinished(() => opened.page.context().close());
  return opened;
}

const box = (page: Page, name: string | RegExp) => page.getByRole('textbox', { name });

/** What an applicant does in each step. */
const steps: Record<string, (page: Page) => Promise<void>> = {
  async 'About you'(page) {
    await box(page, 'Full name').first().fill('Test Applicant');
    for (const [part, text] of Object.entries({ Day: '3', Month: '2', Year: '1980' }))
      await page.getByLabel(part, { exact: true }).fill(text);
    await box(page, 'Email address').fill('applicant@example.com');
  },
  async 'Your home'(page) {
    await box(page, 'Street and number').fill('1 Lemon Lane');
    await box(page, 'Town').fill('Ys');
    await page.getByLabel('Date you moved in').fill('2020-05-01');
    await box(page, 'Monthly rent').fill('2,600');
  },
  Household: (page) => page.getByLabel('No, I live alone').check(),
  Income: (page) => page.getByLabel('Wages, or work for yourself').check(),
  async Payment(page) {
    await page.getByLabel('My landlord').check();
    await box(page, 'Account number').fill('IE29 AIBK 9311 5212 3456 78');
    await page.getByLabel('My answers are true and complete').check();
  },
};

const saved = { name: 'Test Applicant', born: '1980-02-03', income: '8000.00', estimate: '200.00', declaration: true };

describe('the application for a public service', () => {
  it('leads through five steps and a review, in line with the history, and is sent', async () => {
    const { page, errors } = await open('demo/gallery.html?example=application', {
      viewport: { width: 375, height: 700 },
    });
    const press = (name: string) => page.locator('schema-form').getByRole('button', { name }).click();
    const isAt = (title: string) =>
      expect.poll(() => page.locator('.sf-panel:visible > .sf-legend').textContent()).toContain(title);
    const isSound = async () => {
      expect(await axeFindings(page, 'schema-form')).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    };

    await press('Next');
    await expect
      .poll(() => page.locator('.sf-error').allTextContents())
      .toEqual(['Enter your full name', 'Enter a date', 'Fill in this field']);
    for (const [title, answer] of Object.entries(steps)) {
      await isAt(title);
      await answer(page);
      if (title === 'Income') await box(page, 'Wages each month').fill('7,000');
      await isSound();
      await press('Next');
    }
    await isAt('Check your answers');
    await isSound();
    expect((await page.locator('.sf-panel:visible').boundingBox())!.y).toBeGreaterThan(-1);
    expect(await page.locator('[data-finished]').count()).toBe(5);
    expect(await page.locator('.sf-review .sf-warning').textContent()).toContain('higher than most rents');

    await page.getByRole('link', { name: 'Change Wages each month' }).click();
    await box(page, 'Wages each month').fill('8,000');
    await page.keyboard.press('Enter');
    await isAt('Check your answers');
    expect(await page.locator('.sf-answer', { hasText: 'What you could get' }).innerText()).toMatch(/200\.00\s*$/);
    await expect.poll(() => page.evaluate(() => history.state.limoneSteps.trail)).toEqual([0, 1, 2, 3, 4, 5]);

    await page.goBack();
    await isAt('Payment');
    await page.getByLabel('My answers are true').uncheck();
    await page.goForward();
    await page.getByText('Tick this box to continue', { exact: true }).waitFor();
    await page.getByLabel('My answers are true').check();
    await press('Back');
    await isAt('Income');
    await expect.poll(() => page.evaluate(() => history.state.limoneSteps.trail)).toEqual([0, 1, 2, 3]);
    await page.goBack();
    await isAt('Household');

    await press('Check your answers');
    const reply = page.waitForResponse('**/api/application');
    await press('Send my application');
    expect((await (await reply).json()).appstruct).toMatchObject(saved);
    await page.getByText('We have your application').first().waitFor();
    expect(errors).toEqual([]);
  });

  it('is one page with scripts off, and the server works out the estimate', async () => {
    const { page } = await open('demo/server-drawn.html?form=application&script=off&wording=plain', {
      javaScriptEnabled: false,
    });
    const send = () => Promise.all([page.waitForEvent('load'), page.locator('[data-sf-button]').first().click()]);
    expect(await page.locator('.sf-panel > legend').allTextContents()).toEqual(Object.keys(steps));
    expect(await page.getByRole('link', { name: 'IBAN' }).getAttribute('href')).toMatch(/^https:/);
    await send();
    expect(await page.locator('[data-sf-summary] a').allTextContents()).toEqual(
      expect.arrayContaining(['What does your household live on?: Choose at least 1', 'Monthly rent: Enter an amount']),
    );
    for (const answer of Object.values(steps)) await answer(page);
    await send();
    expect(await page.locator('.sf-warning').textContent()).toContain('higher than most rents');
    await page.getByText('We will tell your landlord').waitFor();
    await box(page, 'Wages each month').fill('8,000');
    await send();
    expect(JSON.parse((await page.locator('#saved').textContent())!)).toMatchObject(saved);
  });
});
