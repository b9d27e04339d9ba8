// The manual as a site, from the disk.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { newTab, PHONE, ROOT, SITE } from './browser.js';

const FIRST_PAGE = pathToFileURL(path.join(SITE, 'index.html')).href;

test('the first page leads to panels that run', async () => {
  const page = await newTab(PHONE);
  await page.goto(FIRST_PAGE);
  const count = await page.locator('.panels a').count();
  assert(count >= 5);
  for (let index = 0; index < count; index += 1) {
    await page.goto(FIRST_PAGE);
    await page.locator('.panels a').nth(index).tap();
    await page.locator('body[aria-busy=false] #dots').waitFor();
    assert.equal(await page.getByRole('alert').innerText(), '', page.url());
  }
});

test('the search finds a page', async () => {
  const page = await newTab();
  await page.goto(FIRST_PAGE);
  await page.keyboard.press('s');
  await page.getByRole('searchbox').pressSequentially('ladder');
  await page.locator('#mdbook-searchresults a[href*="input.html"]').first().click();
  await page.waitForURL(/docs\/input\.html/);
});

test('every page of the manual is there', () => {
  const pages = fs.readdirSync(path.join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  const isMissing = (/** @type {string} */ name) =>
    !fs.existsSync(path.join(SITE, 'docs', name.replace(/md$/, 'html')));
  assert.deepEqual(pages.filter(isMissing), []);
});

test('no link, anchor or picture is dead', () => {
  const files = fs.readdirSync(SITE, { recursive: true, encoding: 'utf8' });
  const dead = [];
  let count = 0;
  for (const name of files.filter((name) => name.endsWith('.html'))) {
    const file = path.join(SITE, name);
    for (const [, link = ''] of fs
      .readFileSync(file, 'utf8')
      .matchAll(/<(?:a|img)\b[^>]* (?:href|src)="([^"]*)"/g)) {
      const url = new URL(link, pathToFileURL(file));
      if (url.protocol !== 'file:') continue;
      const target = fileURLToPath(url);
      const anchor = `id="${decodeURIComponent(url.hash.slice(1))}"`;
      const isAlive =
        fs.statSync(target, { throwIfNoEntry: false })?.isFile() &&
        (!url.hash || fs.readFileSync(target, 'utf8').includes(anchor));
      if (!isAlive) dead.push(`${name}: ${link}`);
      count += 1;
    }
  }
  assert.deepEqual(dead, []);
  assert(count > 500);
});
