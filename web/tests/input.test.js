// Real clicks, touches and keys.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertDots, button, centreOf, open, PHONE, shows } from './browser.js';

/** @import { Page } from 'playwright-core' */

/**
 * Returns a function that puts fingers on these points, and takes all others off.
 * @param {Page} page
 */
async function fingers(page) {
  const session = await page.context().newCDPSession(page);
  return (/** @type {{x: number, y: number}[]} */ points, isMove = false) => {
    const type = points.length === 0 ? 'touchEnd' : isMove ? 'touchMove' : 'touchStart';
    const touchPoints = points.map((point, id) => ({ ...point, id }));
    return session.send('Input.dispatchTouchEvent', { type, touchPoints });
  };
}

test('each instrument has its own keys', async () => {
  const keysOf = async (/** @type {string} */ file) => {
    const keys = (await open(file)).locator(
      '#soft-keys button, #extras button, #keypad button:visible',
    );
    return (await keys.allTextContents()).join(' ');
  };
  assert.equal(await keysOf('radio.html'), 'F1 F2 F3 1 2 3 4 5 6 7 8 9 . 0 − F4');
  assert.equal(await keysOf('iron.html'), 'F1 Previous + Next');
  assert.equal(await keysOf('printer.html'), '');
});

test('clicks and taps do what a script does', async () => {
  for (const way of /** @type {const} */ (['click', 'tap'])) {
    const page = await open('radio.html', '?pause', way === 'tap' ? PHONE : {});
    for (const name of '1 4 6 Point 5 Select F3 F1 Down Next Previous Up 4 Back'.split(' ')) {
      await button(page, name)[way]();
    }
    await assertDots(page, 'radio', '1 4 6 point 5 select f3 f1 down next previous up 4 back');
  }
});

test("the keyboard has the terminal's keys, also after a click", async () => {
  const page = await open('radio.html', '?pause');
  await button(page, 'F3').click();
  for (const key of '1 4 6 . 5 Enter F1 ArrowDown + _ Space Escape'.split(' '))
    await page.keyboard.press(key);
  const script = 'f3 1 4 6 . 5 select f1 down next previous select back';
  await assertDots(page, 'radio', script);

  await page.getByText('Keypad', { exact: true }).click();
  for (const key of ['Backspace', '2', '-', 'Space']) await page.keyboard.press(key);
  await assertDots(page, 'radio', `${script} back f2 previous select`);
});

test('Tab reaches the buttons, and Enter presses only that one', async () => {
  const page = await open('radio.html', '?pause');
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await assertDots(page, 'radio', 'f2');
});

test('the knob turns by mouse, finger and wheel, and is pushed', async () => {
  for (const isTouch of [false, true]) {
    const page = await open('radio.html', '?pause&keys=f1', isTouch ? PHONE : {});
    const { x, y } = await centreOf(page.locator('.knob'));
    const at = (/** @type {number} */ degrees) => {
      const angle = (degrees * Math.PI) / 180;
      return { x: x + 48 * Math.cos(angle), y: y + 48 * Math.sin(angle) };
    };
    // Over the left, where the angle wraps around: four detents on, and one back.
    const [first, ...rest] = [150, 175, 200, 230, 200].map(at);
    assert(first);
    if (isTouch) {
      const touch = await fingers(page);
      await touch([first]);
      for (const point of rest) await touch([point], true);
      await touch([]);
    } else {
      await page.mouse.move(first.x, first.y);
      await page.mouse.down();
      for (const point of rest) await page.mouse.move(point.x, point.y);
      await page.mouse.up();
      await page.mouse.wheel(0, 100);
      await page
        .getByRole('status')
        .filter({ hasText: /^5 Shift/ })
        .waitFor({ state: 'attached' });
    }
    await button(page, 'Push the knob').click();
    await assertDots(page, 'radio', `f1 next next next ${isTouch ? '' : 'next'} select`);
  }
});

test('a key is down for as long as it is held', async () => {
  const page = await open('radio.html', '', { hasTouch: true });
  const [talk, touch] = [await centreOf(button(page, 'F4')), await fingers(page)];
  await page.mouse.move(talk.x, talk.y);
  /** @type {[() => Promise<unknown>, () => Promise<unknown>][]} */
  const ways = [
    [() => page.mouse.down(), () => page.mouse.move(5, 5).then(() => page.mouse.up())],
    [() => touch([talk]), () => touch([])],
    [() => page.keyboard.down('F4'), () => page.keyboard.up('F4')],
    [() => button(page, 'F4').click({ modifiers: ['Shift'] }), () => button(page, 'F4').click()],
    [() => page.keyboard.down('F4'), () => page.evaluate(() => dispatchEvent(new Event('blur')))],
  ];
  for (const [push, lift] of ways) {
    await push();
    await page.waitForTimeout(700);
    await shows(page, /^TX/);
    await lift();
    await shows(page, /^RX/);
  }
});

test('a held key repeats', async () => {
  const page = await open('iron.html');
  await page.keyboard.down('+');
  await shows(page, /450°C/);
});

test('two keys together are a chord, and one alone is itself', async () => {
  const page = await open('iron.html', '?pause&glass=lcd', { hasTouch: true });
  const touch = await fingers(page);
  const both = [await centreOf(button(page, 'Previous')), await centreOf(button(page, 'Next'))];
  const ways = [
    () => button(page, 'Previous + Next').click(),
    () => touch(both).then(() => touch([])),
    async () => {
      for (const key of ['-', '=']) await page.keyboard.down(key);
      for (const key of ['-', '=']) await page.keyboard.up(key);
    },
  ];
  for (const chord of ways) {
    await button(page, 'Select').click();
    await shows(page, /^Boost/);
    await chord();
    await assertDots(page, 'iron', 'select previous+next');
  }
  await button(page, 'Next').click();
  await shows(page, /330°C/);
});
