// What the tests share: a browser, the site, and ways to read a page.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { after, afterEach } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

/** @import { BrowserContextOptions, Locator, Page } from 'playwright-core' */

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Where `cargo xtask site --out` has put it. */
export const SITE = path.resolve(ROOT, process.env.SITE ?? 'target/site');

/** @type {BrowserContextOptions} */
export const PHONE = {
  viewport: { width: 360, height: 740 },
  deviceScaleFactor: 2,
  hasTouch: true,
  isMobile: true,
};

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
  chromiumSandbox: process.getuid?.() !== 0,
  args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND'],
});
after(() => browser.close());

/** @type {string[]} Uncaught errors, and requests for anything but files. */
const troubles = [];
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  assert.deepEqual(troubles.splice(0), []);
});

/**
 * A tab of a new profile, with no network.
 * @param {BrowserContextOptions} [options]
 * @returns {Promise<Page>}
 */
export async function newTab(options = {}) {
  const viewport = { width: 1100, height: 900 };
  const page = await browser.newPage({ viewport, offline: true, ...options });
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('request', (request) => {
    if (!/^(file|data):/.test(request.url())) troubles.push(request.url());
  });
  return page;
}

/**
 * Opens a panel from the disk, and waits until it runs.
 * @param {Page} page
 * @param {string} file A path from the site.
 * @param {string} [query]
 */
export async function visit(page, file, query = '') {
  await page.goto(pathToFileURL(path.resolve(SITE, file)).href + query);
  await page.locator('body[aria-busy=false]').waitFor();
  return page;
}

/**
 * @param {string} file
 * @param {string} [query]
 * @param {BrowserContextOptions} [options]
 */
export async function open(file, query = '', options = {}) {
  return visit(await newTab(options), file, query);
}

/**
 * What an example's build for this machine prints.
 * @param {string} example
 * @param {string[]} flags
 */
export function native(example, ...flags) {
  return execFileSync(path.join(ROOT, 'target/debug/examples', example), flags, {
    encoding: 'utf8',
  });
}

/**
 * Reads the dots off a picture in an LCD's colours, as `--text` prints them. Each has to be a
 * square of one colour, but for the gap at its edge.
 * @param {Page} page
 * @param {Buffer} png
 * @param {number} width In dots.
 * @returns {Promise<string>}
 */
export function dotsIn(page, png, width) {
  return page.evaluate(
    async ({ bytes, width }) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(bytes), (c) => c.charCodeAt(0))]),
      );
      const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
      if (!pen) throw new Error('no canvas');
      pen.drawImage(image, 0, 0);
      const { data } = pen.getImageData(0, 0, image.width, image.height);
      const scale = image.width / width;
      const inside = Array.from({ length: scale < 4 ? scale : scale - 2 }, (_, index) => index);
      let text = '';
      for (let y = 0; y < image.height; y += scale) {
        for (let x = 0; x < image.width; x += scale) {
          const reds = inside.flatMap((v) =>
            inside.map((u) => data[4 * ((y + v) * image.width + x + u)]),
          );
          text += reds.every((red) => red === 0x14)
            ? '#'
            : reds.every((red) => red === 0xd5)
              ? '.'
              : '?';
        }
        text += '\n';
      }
      return text;
    },
    { bytes: png.toString('base64'), width },
  );
}

/**
 * Asserts that the glass shows what `--text` prints after this script.
 * @param {Page} page
 * @param {string} example
 * @param {string} script
 */
export async function assertDots(page, example, script) {
  const expected = native(example, '--keys', script, '--text');
  const url = await page
    .locator('#dots')
    .evaluate((/** @type {HTMLCanvasElement} */ dots) => dots.toDataURL());
  const png = Buffer.from(url.slice(url.indexOf(',') + 1), 'base64');
  assert.equal(await dotsIn(page, png, expected.indexOf('\n')), expected);
}

/**
 * Waits until a line of the screen's text matches.
 * @param {Page} page
 * @param {RegExp} pattern
 */
export async function shows(page, pattern) {
  const lines = page.locator('#text p');
  await lines
    .filter({ hasText: pattern })
    .first()
    .waitFor({ state: 'attached' })
    .catch(async () => {
      assert.fail(`no ${String(pattern)} in ${JSON.stringify(await lines.allTextContents())}`);
    });
}

/**
 * @param {Page} page
 * @param {string} name
 */
export function button(page, name) {
  return page.getByRole('button', { name, exact: true });
}

/** @param {Locator} element */
export async function centreOf(element) {
  const box = await element.boundingBox();
  assert(box);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}
