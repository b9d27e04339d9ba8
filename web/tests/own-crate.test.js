// The documented command, on a crate outside this repository.

import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import { button, newTab, open, ROOT, shows, visit } from './browser.js';

const crate = fs.mkdtempSync(path.join(os.tmpdir(), 'lamp-'));
after(() => {
  fs.rmSync(crate, { recursive: true });
});
fs.cpSync(path.join(ROOT, 'web/tests/own-crate/lamp.rs'), path.join(crate, 'src/main.rs'));
fs.cpSync(path.join(ROOT, 'Cargo.lock'), path.join(crate, 'Cargo.lock'));
fs.writeFileSync(
  path.join(crate, 'Cargo.toml'),
  `[package]
name = "lamp"
edition = "2024"

[dependencies]
monopage = { path = ${JSON.stringify(ROOT)}, features = ["simulator-store"] }
`,
);

// It runs `monopage-web` with whichever Rust has the target.
const XTASK = process.env.XTASK ?? path.join(ROOT, 'target/debug/xtask');
const COMMAND = ['web', '--target-dir', path.join(ROOT, 'target')];
execFileSync(XTASK, COMMAND, { cwd: crate, stdio: 'inherit' });
const LAMP = path.join(crate, 'lamp.html');

test('the keys that the UI uses are found without being named', async () => {
  const page = await open(LAMP);
  assert.deepEqual(await page.locator('#other-keys button').allTextContents(), ['F2', 'F20']);
  await button(page, 'F20').click();
  await shows(page, /77$/);
});

test('a second encoder has a knob of its own', async () => {
  const page = await open(LAMP);
  assert.equal(await page.locator('.knob').count(), 2);
  await button(page, 'Next2').click();
  await page.keyboard.press(']');
  await page
    .locator('.knob')
    .last()
    .hover({ position: { x: 20, y: 60 } });
  await page.mouse.wheel(0, 100);
  await shows(page, /script> 3$/);
});

test("the screen's text stays text", async () => {
  const page = await open(LAMP);
  const lines = await page
    .getByRole('group', { name: "The screen's text" })
    .locator('*')
    .allTextContents();
  assert.deepEqual(lines.slice(0, 2), ['<b>&amp;</b> 0', '</script> 0']);
});

test('a panic shows its message and keeps the picture', async () => {
  const page = await open(LAMP);
  await button(page, 'F2').click();
  await button(page, 'Down').click();
  assert.match(
    await page.getByRole('alert').innerText(),
    /panicked at src.main.rs.*\nthe <i>fuse<\/i> blew\nrow ####\n/,
  );
  await shows(page, /^More/);
});

test('two programs with one name and one key keep their settings apart', async () => {
  const other = path.join(crate, 'other/lamp.html');
  fs.cpSync(LAMP, other);
  const page = await newTab();
  await visit(page, LAMP, '?keys=select,up,up,select');
  await shows(await visit(page, other), /b> 0$/);
  await shows(await visit(page, LAMP), /b> 2$/);
});

test('a program without a simulator, and a missing value, are refused', () => {
  fs.mkdirSync(path.join(crate, 'examples'));
  fs.writeFileSync(path.join(crate, 'examples/empty.rs'), 'fn main() {}');
  const refusal = (/** @type {string[]} */ ...flags) => {
    const { status, stderr } = spawnSync(XTASK, [...COMMAND, ...flags], {
      cwd: crate,
      encoding: 'utf8',
    });
    assert.notEqual(status, 0);
    return stderr;
  };
  assert.match(refusal('--example', 'empty'), /`empty` does not end in `Simulator::run`/);
  assert.match(refusal('--out'), /--out needs a value/);
  assert(!fs.existsSync(path.join(crate, 'empty.html')));
});
