import { make, part } from './elements.js';

/** @typedef {{name: string, dark: string, lit: string, gap: string}} Colours */

/** @type {Colours} Those of `--png`. */
const LCD = { name: 'LCD', dark: '#d5e3cf', lit: '#14221c', gap: '#dce9d6' };

/** @type {Map<string, Colours>} */
const GLASSES = new Map([
  ['lcd', LCD],
  ['green', { name: 'Yellow-green LCD', dark: '#a9c93a', lit: '#1b2a10', gap: '#b1d142' }],
  ['blue', { name: 'Blue LCD', dark: '#1f45d8', lit: '#eaf2ff', gap: '#264de0' }],
  ['oled', { name: 'White OLED', dark: '#0b0d10', lit: '#e9f6ff', gap: '#040506' }],
  ['amber', { name: 'Amber OLED', dark: '#100c06', lit: '#ffb92e', gap: '#060402' }],
]);

/** Pixels to the side of a dot in a saved picture. */
const PNG_SCALE = 4;

/** The most that the picture takes of a window's height. */
const TALLEST = 0.5;

/** The display: its dots, its dirty rectangles and the choice of its colours. */
export class Glass {
  #canvas = part('dots', HTMLCanvasElement);
  #colours = LCD;
  /** @type {string[]} `#` is lit. */
  #rows = [];

  /** @param {(string | null)[]} wishes Names of glasses, of which the first real one is taken. */
  constructor(wishes) {
    const first = wishes.find((wish) => GLASSES.has(wish ?? '')) ?? 'lcd';
    for (const [id, colours] of GLASSES) {
      const choice = make('input', 'swatch');
      Object.assign(choice, { type: 'radio', name: 'glass', title: colours.name });
      choice.checked = id === first;
      choice.style.background = `radial-gradient(${colours.lit} 24%, ${colours.dark} 28%)`;
      choice.addEventListener('change', () => {
        this.#tint(colours);
      });
      part('glasses', HTMLElement).append(choice);
      if (choice.checked) this.#tint(colours);
    }
    // A change of zoom is one too.
    addEventListener('resize', () => {
      this.#draw();
    });
  }

  /**
   * @param {string[]} rows
   * @param {string[]} dirty Each is x, y, width and height.
   */
  show(rows, dirty) {
    this.#rows = rows;
    this.#draw();
    const outlines = dirty.map((numbers) => {
      const [left, top, width, height] = numbers.split(' ').map((dots, index) => {
        return `${(100 * Number(dots)) / (index % 2 ? rows.length : this.#width)}%`;
      });
      const outline = make('div', '');
      Object.assign(outline.style, { left, top, width, height });
      return outline;
    });
    part('outlines', HTMLElement).replaceChildren(...outlines);
  }

  /** @param {string} name */
  savePng(name) {
    const canvas = make('canvas', '');
    this.#paint(canvas, PNG_SCALE, 0);
    Object.assign(make('a', ''), { href: canvas.toDataURL(), download: `${name}.png` }).click();
  }

  get #width() {
    return this.#rows[0]?.length ?? 0;
  }

  /** @param {Colours} colours */
  #tint(colours) {
    this.#colours = colours;
    part('glass', HTMLElement).style.background = colours.gap;
    this.#draw();
  }

  /** A dot is a whole number of the device's pixels, so that all are alike and none is blurred. */
  #draw() {
    if (this.#width === 0) return;
    const room = part('room', HTMLElement).clientWidth;
    const dot = Math.min(
      room / this.#width,
      Math.max(innerHeight * TALLEST, 200) / this.#rows.length,
    );
    const scale = Math.max(1, Math.floor(dot * devicePixelRatio));
    this.#paint(this.#canvas, scale, scale < 4 ? 0 : Math.max(1, Math.round(scale / 10)));
    const width = `${this.#canvas.width / devicePixelRatio}px`;
    part('case', HTMLElement).style.setProperty('--picture', width);
  }

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {number} scale
   * @param {number} gap
   */
  #paint(canvas, scale, gap) {
    [canvas.width, canvas.height] = [this.#width * scale, this.#rows.length * scale];
    const pen = canvas.getContext('2d');
    if (!pen) return;
    pen.fillStyle = this.#colours.dark;
    pen.fillRect(0, 0, canvas.width, canvas.height);
    pen.fillStyle = this.#colours.lit;
    this.#rows.forEach((row, y) => {
      for (const run of row.matchAll(/#+/g)) {
        pen.fillRect(run.index * scale, y * scale, run[0].length * scale, scale);
      }
    });
    // At full strength, the gaps would make thin letters hard to read.
    [pen.fillStyle, pen.globalAlpha] = [this.#colours.gap, 0.28];
    for (let x = scale; x <= canvas.width; x += scale) pen.fillRect(x - gap, 0, gap, canvas.height);
    for (let y = scale; y <= canvas.height; y += scale) pen.fillRect(0, y - gap, canvas.width, gap);
  }
}
