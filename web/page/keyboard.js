import { part } from './elements.js';

/** @import { Buttons } from './buttons.js' */
/** @import { Instrument } from './instrument.js' */

const NAMED_KEYS = new Map(
  Object.entries({
    ArrowUp: 'up',
    ArrowDown: 'down',
    ArrowLeft: 'left',
    ArrowRight: 'right',
    Enter: 'select',
    Escape: 'back',
    Backspace: 'back',
  }),
);

/** These stay the browser's, unless the instrument has them. */
const BROWSER_KEYS = ['f5', 'f11', 'f12'];

/**
 * Has the computer's keyboard work the instrument, with the keys of the terminal.
 * @param {Instrument} instrument
 * @param {Buttons} buttons
 */
export function listenToKeyboard(instrument, buttons) {
  const keyOf = (/** @type {string} */ typed) => {
    if (/^F\d+$/.test(typed)) {
      const key = typed.toLowerCase();
      return BROWSER_KEYS.includes(key) && !buttons.has(key) ? undefined : key;
    }
    if (typed.length > 1) return NAMED_KEYS.get(typed);
    return instrument.read(typed, part('has-keypad', HTMLInputElement).checked);
  };
  addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.altKey || event.metaKey || isForControl(event)) return;
    const key = keyOf(event.key);
    if (key === undefined) return;
    event.preventDefault();
    // The instrument repeats at its own pace. Shift may change `key` before the release, not `code`.
    if (!event.repeat) instrument.hold(event.code, [key]);
  });
  addEventListener('keyup', (event) => {
    instrument.hold(event.code, []);
  });
  // No release would come.
  addEventListener('blur', () => {
    instrument.letGo();
  });
  // A click leaves the keyboard with the instrument.
  addEventListener('click', ({ detail, target }) => {
    if (detail > 0 && target instanceof HTMLElement && target.id !== 'script') target.blur();
  });
}

/**
 * Whether the key works the control that has the focus.
 * @param {KeyboardEvent} event
 */
function isForControl({ target, key }) {
  if (!(target instanceof Element)) return false;
  if (target.matches('[type=radio]') && key.startsWith('Arrow')) return true;
  if (target.matches('button, input, summary') && ['Enter', ' '].includes(key)) return true;
  return target.id === 'script';
}
