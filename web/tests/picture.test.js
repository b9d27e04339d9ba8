// What a panel shows, and its links.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import {
  assertDots,
  button,
  centreOf,
  dotsIn,
  native,
  open,
  PHONE,
  shows,
  SITE,
} from './browser.js';

const SCRIPTS = {
  radio: [
    '',
    '1 4 5 . 5 select wait:500 hold:f4:800 f1 3 select hold:down:2000',
    'f2 wait:700 next',
  ],
  printer: ['select wait:500 select wait:500 select wait:500 next select wait:9000'],
  iron: [
    'wait:3000 next hold:f1:2000 select next previous+next',
    'select previous previous previous select',
  ],
  kiln: ['next select next select select select wait:42000'],
  gallery: ['f105 wait:2000', 'back f112 wait:900'],
};

for (const [example, scripts] of Object.entries(SCRIPTS)) {
  test(`the ${example} has the pixels of --text after the same script`, async () => {
    for (const script of scripts) {
      await assertDots(
        await open(`${example}.html`, `?pause&glass=lcd&keys=${script}`),
        example,
        script,
      );
    }
  });
}

test('the radio takes at most 600 kB', () => {
  assert(fs.statSync(path.join(SITE, 'radio.html')).size <= 600_000);
});

test('a link may be encoded as a form would', async () => {
  const keys = 'select next previous+next next';
  const query = new URLSearchParams({ keys, glass: 'lcd', pause: '' });
  await assertDots(await open('iron.html', `?${query.toString()}`), 'iron', keys);
});

test('a bad script gets a message as text, and none of it is played', async () => {
  const page = await open('radio.html', `?pause&keys=f1,%3Cb%3Ebold%3C/b%3E%00%E0%`);
  assert.match(
    await page.getByRole('alert').innerText(),
    /unknown key `<b>bold<\/b>.*the keys are up, down/,
  );
  await assertDots(page, 'radio', '');

  await page.getByLabel('Key script').pressSequentially('f1 2');
  await page.keyboard.press('Enter');
  await assertDots(page, 'radio', 'f1 2');
  assert.equal(await page.getByRole('alert').innerText(), '');
});

test('a huge script or word gets a message, and leaves the panel in sight and working', async () => {
  const scripts = { 'too long': 'wait:900000,'.repeat(20_000), unknown: 'x'.repeat(200_000) };
  for (const [message, script] of Object.entries(scripts)) {
    const page = await open('radio.html', `?keys=${script}`);
    assert((await page.getByRole('alert').innerText()).includes(message));
    assert((await centreOf(page.locator('#dots'))).y < 500);
    await page.keyboard.press('F1');
    await shows(page, /Squelch/);
  }
});

test('the clock goes on after a script', async () => {
  const page = await open('radio.html', '?keys=f2,select');
  await shows(page, /Tuned/);
  await page.locator('#text p', { hasText: 'Tuned' }).waitFor({ state: 'detached' });
});

test('a flush has its bytes and its outlines', async () => {
  const page = await open('radio.html', '?pause&keys=f1');
  await button(page, 'Down').click();
  assert(!(await page.locator('#outlines div').first().isVisible()));
  await page.getByLabel('Dirty rectangles').check();

  const trace = path.join(SITE, '../browser-trace.txt');
  native('radio', '--keys', 'f1 down', '--trace', trace);
  const flush = fs.readFileSync(trace, 'utf8').split('F\n').at(-2) ?? '';
  fs.rmSync(trace);
  assert.equal(
    await page.locator('#bytes').innerText(),
    String(flush.match(/[0-9a-f]{2}/g)?.length),
  );

  // The two rows whose selection changed are in the top three of eight pages.
  const glass = await page.locator('#dots').boundingBox();
  assert(glass);
  const rows = await page.locator('#outlines div').first().boundingBox();
  assert.deepEqual(rows, { ...glass, height: (glass.height * 3) / 8 });
});

test('the saved picture has the dots and no outlines', async () => {
  const page = await open('radio.html', '?pause&dirty&keys=f1');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save PNG').click(),
  ]);
  assert.equal(download.suggestedFilename(), 'radio.png');
  const png = fs.readFileSync(await download.path());
  assert.equal(await dotsIn(page, png, 128), native('radio', '--keys', 'f1'));
});

test('an OLED is light on dark, and the colours can be chosen', async () => {
  const page = await open('iron.html', '?pause');
  assert(await page.getByRole('radio', { name: 'White OLED' }).isChecked());
  await page.getByRole('radio', { name: 'LCD', exact: true }).check();
  await assertDots(page, 'iron', '');
});

test('a screen reader has the text, and hears what a key led to', async () => {
  const page = await open('radio.html', '?keys=f1');
  assert.match(await page.locator('#case').ariaSnapshot(), /paragraph: 1 Squelch/);
  await page.keyboard.press('ArrowDown');
  await page
    .getByRole('status')
    .filter({ hasText: /^2 Power/ })
    .waitFor({ state: 'attached' });
});

test('on a phone everything fits, and the dots on its screen are sharp', async () => {
  for (const example of Object.keys(SCRIPTS)) {
    const page = await open(`${example}.html`, '?pause&glass=lcd', PHONE);
    assert.equal(
      await page.evaluate(() => document.documentElement.scrollWidth),
      PHONE.viewport?.width,
    );
    for (const key of await page.locator('#controls button:visible').all()) {
      const box = await key.boundingBox();
      assert(box && box.width >= 36 && box.height >= 36 && box.y + box.height <= 740, example);
    }
    const expected = native(example, '--text');
    const shot = await page.locator('#dots').screenshot();
    assert.equal(await dotsIn(page, shot, expected.indexOf('\n')), expected);
  }
});

test('a phone on its side has the glass and every key in sight', async () => {
  const page = await open('radio.html', '', { ...PHONE, viewport: { width: 740, height: 360 } });
  for (const element of await page.locator('#dots, #controls button:visible').all()) {
    const box = await element.boundingBox();
    assert(box && box.x + box.width <= 740 && box.y + box.height <= 360);
  }
});
