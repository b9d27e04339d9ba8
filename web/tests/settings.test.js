// Saved settings in the browser's storage.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { button, newTab, open, shows, visit } from './browser.js';

/** @param {import('playwright-core').Page} page */
async function raiseTarget(page) {
  await button(page, 'Next').click();
  await shows(page, /330°C/);
}

test('a setting outlives a reload that follows at once, until it is forgotten', async () => {
  const page = await open('iron.html');
  await raiseTarget(page);
  await page.reload();
  await shows(page, /330°C/);

  page.on('dialog', (dialog) => void dialog.accept());
  await button(page, 'Forget settings').click();
  await shows(page, /320°C/);
});

test("the kiln's schedule outlives a reload", async () => {
  const toSchedule = 'select,next,select';
  const page = await open('kiln.html', `?keys=next,select,next,select,${toSchedule}`);
  for (const name of 'Select Select Select Next Select'.split(' '))
    await button(page, name).click();
  await shows(await visit(page, 'kiln.html', `?keys=${toSchedule}`), /^1 81°/);
});

test('a fresh link neither reads nor changes the saved settings', async () => {
  const page = await open('iron.html');
  await raiseTarget(page);
  await shows(await visit(page, 'iron.html', '?fresh&keys=previous'), /310°C/);
  await shows(await visit(page, 'iron.html'), /330°C/);
});

test('the page works when storage is refused, and says so', async () => {
  const page = await newTab();
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('refused', 'SecurityError');
      },
    });
  });
  await raiseTarget(await visit(page, 'iron.html'));
  assert.match(await page.getByRole('alert').innerText(), /refuses to store/);
});

test('a damaged image gives the defaults, and saving goes on', async () => {
  for (const damage of ['not hex', '5a'.repeat(8192)]) {
    const page = await open('iron.html');
    await raiseTarget(page);
    await page.evaluate((damage) => {
      localStorage.setItem(localStorage.key(0) ?? '', damage);
    }, damage);
    await shows(await visit(page, 'iron.html'), /320°C/);
    await raiseTarget(page);
    await shows(await visit(page, 'iron.html'), /330°C/);
  }
});
