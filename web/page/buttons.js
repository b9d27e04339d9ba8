import { make, part } from './elements.js';
import { makeKnob } from './knob.js';

/** @import { Instrument } from './instrument.js' */
/** @import { UsedKeys } from './used-keys.js' */

const KEYPAD = ['1', '2', '3', '4', '5', '6', '7', '8', '9', 'point', '0', 'minus'];
const ARROW_PAIRS = [
  ['up', 'down'],
  ['left', 'right'],
];

/** More keys than this are folded away. */
const MOST_OTHER_KEYS = 12;

/** What is on a key, where that is not its name. The arrows are drawn. */
const LEGENDS = new Map(
  Object.entries({ select: 'OK', previous: '−', next: '+', point: '.', minus: '−' }),
);

/** @param {string} key */
const nameOf = (key) => key.charAt(0).toUpperCase() + key.slice(1);

/** @param {string} key */
const legendOf = (key) => LEGENDS.get(key.replace(/\d+$/, '')) ?? nameOf(key);

/** The instrument's buttons and knobs. A key is its word in a script. */
export class Buttons {
  #instrument;
  /** @type {Map<HTMLElement, string[]>} */
  #keysOf = new Map();
  /** @type {Map<number, HTMLElement>} The function keys, by their numbers. */
  #functionKeys = new Map();
  #softKeys = -1;

  /**
   * @param {Instrument} instrument
   * @param {UsedKeys} used
   * @param {string[]} chords
   */
  constructor(instrument, { keys, softKeys }, chords) {
    this.#instrument = instrument;
    const pairs = chords.map((chord) => chord.split('+'));
    const all = new Set([...keys, ...pairs.flat()]);
    const arrows = ARROW_PAIRS.filter((pair) => pair.some((key) => all.has(key))).flat();
    const fill = (/** @type {string} */ id, /** @type {string[]} */ keys) => {
      part(id, HTMLElement).append(...keys.map((key) => this.#button([key])));
    };
    fill('arrows', [...arrows, 'select', 'back']);
    fill('keypad', KEYPAD);
    const numbers = [...all].flatMap((key) => /^(?:next|previous)(\d+)$/.exec(key)?.[1] ?? []);
    const further = [...new Set(numbers)].sort((a, b) => Number(a) - Number(b));
    part('knobs', HTMLElement).append(...['', ...further].map((number) => this.#encoder(number)));
    part('chords', HTMLElement).append(...pairs.map((pair) => this.#button(pair)));
    for (const key of all) if (/^f\d+$/.test(key)) this.#functionKey(Number(key.slice(1)));
    this.placeSoftKeys(softKeys);

    for (const type of /** @type {const} */ (['pointerup', 'pointercancel'])) {
      addEventListener(type, (event) => {
        instrument.hold(event.pointerId, []);
      });
    }
  }

  /** @param {string} key */
  has(key) {
    return [...this.#keysOf.values()].flat().includes(key);
  }

  /** @param {Set<string>} down */
  showDown(down) {
    for (const [button, keys] of this.#keysOf) {
      button.classList.toggle(
        'down',
        keys.every((key) => down.has(key)),
      );
    }
  }

  /**
   * Puts this many function keys under their labels on the glass, and the others beside the rest.
   * @param {number} count
   */
  placeSoftKeys(count) {
    if (count === this.#softKeys) return;
    this.#softKeys = count;
    const soft = Array.from({ length: count }, (_, index) => this.#functionKey(index + 1));
    const numbers = [...this.#functionKeys.keys()].filter((number) => number > count);
    const others = numbers.sort((a, b) => a - b).map((number) => this.#functionKey(number));
    const isFolded = others.length > MOST_OTHER_KEYS;
    part('soft-keys', HTMLElement).replaceChildren(...soft);
    part(isFolded ? 'folded-keys' : 'other-keys', HTMLElement).replaceChildren(...others);
    part('fold', HTMLElement).hidden = !isFolded;
  }

  /** @param {number} number */
  #functionKey(number) {
    const button = this.#functionKeys.get(number) ?? this.#button([`f${number}`]);
    this.#functionKeys.set(number, button);
    return button;
  }

  /** @param {string} number What follows `next` in its key, which is nothing for the first. */
  #encoder(number) {
    const [previous, next] = [`previous${number}`, `next${number}`];
    const knob = makeKnob((isClockwise) => {
      this.#instrument.tap(isClockwise ? next : previous);
    });
    if (number) {
      knob.append(make('span', 'number', number));
    } else {
      const cap = Object.assign(this.#button(['select']), { className: 'cap', textContent: '' });
      cap.ariaLabel = cap.title = 'Push the knob';
      delete cap.dataset.key;
      knob.append(cap);
    }
    const encoder = make('div', 'encoder');
    encoder.append(knob, this.#button([previous]), this.#button([next]));
    return encoder;
  }

  /**
   * @param {string[]} keys One, or the two of a chord.
   * @returns {HTMLElement}
   */
  #button(keys) {
    const instrument = this.#instrument;
    const legend = keys.length > 1 ? keys.map(nameOf).join(' + ') : keys.map(legendOf).join();
    const button = make('button', 'key', legend);
    button.dataset.key = keys.join('+');
    button.ariaLabel = button.title = keys.map(nameOf).join(' + ');
    button.addEventListener('pointerdown', (event) => {
      if (instrument.isHolding(button)) instrument.hold(button, []);
      else instrument.hold(event.shiftKey ? button : event.pointerId, keys);
    });
    // A screen reader, or Enter on a button that has the focus.
    button.addEventListener('click', (event) => {
      if (event.detail > 0) return;
      instrument.hold(button, keys);
      instrument.hold(button, []);
    });
    this.#keysOf.set(button, keys);
    return button;
  }
}
