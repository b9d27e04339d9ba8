import { Buttons } from './buttons.js';
import { part, tell } from './elements.js';
import { Glass } from './glass.js';
import { Instrument } from './instrument.js';
import { listenToKeyboard } from './keyboard.js';
import { compile, Program } from './program.js';
import { StoredImage } from './storage.js';
import { findUsedKeys } from './used-keys.js';

async function main() {
  const source = part('program', HTMLScriptElement);
  const name = source.dataset.name ?? '';
  const link = new URLSearchParams(location.search);
  const module = await compile(source.text);
  const program = await Program.load(module);
  const image = link.has('fresh') ? null : new StoredImage(name);
  const description = program.start(image?.read() ?? new Uint8Array());

  const glass = new Glass([link.get('glass'), description.has('oled') ? 'oled' : 'lcd']);
  const instrument = new Instrument(program, glass, image);
  instrument.follow(description);
  if (description.has('failure')) return;
  part('full-frame', HTMLElement).textContent = Number(
    description.get('full-frame'),
  ).toLocaleString('en');

  const used = await findUsedKeys(module, description);
  const buttons = new Buttons(instrument, used, description.get('chord') ?? []);
  instrument.onKeysDown = buttons.showDown.bind(buttons);
  instrument.onSoftKeys = buttons.placeSoftKeys.bind(buttons);
  listenToKeyboard(instrument, buttons);
  // A long touch is a hold, and a click on a key does not move the focus.
  for (const type of ['contextmenu', 'mousedown']) {
    part('controls', HTMLElement).addEventListener(type, (event) => {
      event.preventDefault();
    });
  }

  playScripts(instrument, link);
  offer('has-keypad', description.has('keypad'), (isOn) => {
    part('keypad', HTMLElement).hidden = !isOn;
  });
  offer('has-outlines', link.has('dirty'), (isOn) => {
    part('outlines', HTMLElement).hidden = !isOn;
  });
  offer('is-paused', link.has('pause'), instrument.pause.bind(instrument));
  part('save', HTMLElement).addEventListener('click', () => {
    glass.savePng(name);
  });
  part('forget', HTMLElement).hidden = !image || !description.has('saves');
  part('forget', HTMLElement).addEventListener('click', () => {
    if (!confirm('Forget the saved settings, and start again?')) return;
    instrument.pause(true);
    image?.write(null);
    location.reload();
  });
}

/**
 * Plays the link's script, and then those that are typed.
 * @param {Instrument} instrument
 * @param {URLSearchParams} link
 */
function playScripts(instrument, link) {
  /** @type {HTMLElement | undefined} */
  let message;
  const report = (/** @type {string | undefined} */ complaint) => {
    message?.remove();
    message = complaint === undefined ? undefined : tell(complaint);
  };
  // `+` joins a chord's keys. Where that gives no script, it is a space, as a form would write it.
  const withChords = new URLSearchParams(location.search.replaceAll('+', '%2B'));
  report(instrument.play(...[withChords, link].map((query) => query.getAll('keys').join(' '))));

  part('player', HTMLElement).addEventListener('submit', (event) => {
    event.preventDefault();
    report(instrument.play(part('script', HTMLInputElement).value));
  });
}

/**
 * @param {string} id A checkbox.
 * @param {boolean} isOn
 * @param {(isOn: boolean) => void} apply
 */
function offer(id, isOn, apply) {
  const checkbox = part(id, HTMLInputElement);
  checkbox.checked = isOn;
  checkbox.addEventListener('change', () => {
    apply(checkbox.checked);
  });
  apply(isOn);
}

try {
  await main();
} catch (error) {
  tell(`The program cannot run in this browser: ${String(error)}`);
}
document.body.ariaBusy = 'false';
