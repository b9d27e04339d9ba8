import { make, part, tell } from './elements.js';

/** @import { Glass } from './glass.js' */
/** @import { Program, Reply } from './program.js' */
/** @import { StoredImage } from './storage.js' */

/** A screen changes no faster than this. */
const SHORTEST_FRAME_MS = 16;

/** A screen reader hears of a key's outcome once no other key has come for this long. */
const ANNOUNCE_AFTER_MS = 200;

/** The page is frozen while a script plays, and a link may hold one that takes hours. */
const LONGEST_SCRIPT_MS = 5000;

/** The program at work: its clock, the keys that are down, and what it shows. */
export class Instrument {
  #program;
  #glass;
  #image;
  #hasFailed = false;
  /** @type {number | null} The browser's time that the program has reached, unless it is paused. */
  #reached = null;
  #nextFrame = 0;
  #announcement = 0;
  /** @type {{lines: string[], selected: string | undefined}} */
  #text = { lines: [], selected: undefined };
  /** @type {string[]} */
  #linesAnnounced = [];
  /** @type {Map<unknown, string[]>} The keys that each pointer, key or latch holds. */
  #held = new Map();

  /** @type {(keys: Set<string>) => void} */
  onKeysDown = () => undefined;
  /** @type {(count: number) => void} */
  onSoftKeys = () => undefined;

  /**
   * @param {Program} program
   * @param {Glass} glass
   * @param {StoredImage | null} image
   */
  constructor(program, glass, image) {
    this.#program = program;
    this.#glass = glass;
    this.#image = image;
  }

  /** @param {boolean} isPaused */
  pause(isPaused) {
    this.#reached = isPaused ? null : performance.now();
    this.#catchUp();
  }

  /**
   * Plays the first of these that is a key script, on fake time, and returns what went wrong.
   * @param {string[]} readings
   * @returns {string | undefined}
   */
  play(...readings) {
    let refusal;
    for (const script of readings) {
      refusal = this.#act(`script ${script}`)?.get('refused');
      if (!refusal) break;
    }
    const deadline = performance.now() + LONGEST_SCRIPT_MS;
    let hasMore = !refusal;
    while (hasMore && performance.now() < deadline) hasMore = this.#ask('step').has('more');
    if (this.#reached !== null) this.#reached = performance.now();
    this.#ask('show');
    if (refusal) return `The script was not played: ${refusal.join('\n')}`;
    return hasMore ? 'The script takes too long, so only its beginning was played.' : undefined;
  }

  /** @param {string} key */
  tap(key) {
    this.#act(`tap ${key}`);
  }

  /**
   * @param {unknown} holder
   * @param {string[]} keys All that it holds from now on.
   */
  hold(holder, keys) {
    const down = () => new Set([...this.#held.values()].flat());
    const before = down();
    if (keys.length > 0) this.#held.set(holder, keys);
    else this.#held.delete(holder);
    const after = down();
    for (const key of before) if (!after.has(key)) this.#act(`lift ${key}`);
    const pushed = [...after].filter((key) => !before.has(key));
    // The keys of a chord go down at one time, however slow the browser is.
    if (pushed.length > 0) this.#act(...pushed.map((key) => `push ${key}`));
    this.onKeysDown(after);
  }

  /** @param {unknown} holder */
  isHolding(holder) {
    return this.#held.has(holder);
  }

  letGo() {
    for (const holder of [...this.#held.keys()]) this.hold(holder, []);
  }

  /**
   * The key that a character stands for.
   * @param {string} character
   * @param {boolean} isKeypad
   * @returns {string | undefined}
   */
  read(character, isKeypad) {
    return this.#ask(`${isKeypad ? 'read-keypad' : 'read'} ${character}`).get('key')?.[0];
  }

  /**
   * Acts on what the program has said.
   * @param {Reply} reply
   */
  follow(reply) {
    for (const remark of reply.get('remark') ?? []) tell(remark);
    const [image, rows, failure] = [
      reply.get('image')?.at(-1),
      reply.get('row'),
      reply.get('failure'),
    ];
    if (image) this.#image?.write(image);
    if (rows) this.#show(rows, reply);
    if (failure) {
      this.#hasFailed = true;
      tell(`${failure.join('\n')}\nReload the page to start again.`);
      part('case', HTMLElement).classList.add('failed');
    }
    if (reply.has('wake')) {
      clearTimeout(this.#nextFrame);
      const wait = Math.max(Number(reply.get('wake')), SHORTEST_FRAME_MS);
      this.#nextFrame = window.setTimeout(() => {
        this.#catchUp();
      }, wait);
    }
  }

  /**
   * @param {string[]} requests What the user did.
   * @returns {Reply | undefined} The reply to the last.
   */
  #act(...requests) {
    this.#catchUp();
    const replies = requests.map((request) => this.#ask(request));
    clearTimeout(this.#announcement);
    this.#announcement = window.setTimeout(() => {
      this.#announce();
    }, ANNOUNCE_AFTER_MS);
    return replies.at(-1);
  }

  #catchUp() {
    if (this.#reached === null) return;
    const passed = Math.floor(performance.now() - this.#reached);
    this.#reached += passed;
    this.#ask(`pass ${passed}`);
  }

  /**
   * @param {string} request
   * @returns {Reply}
   */
  #ask(request) {
    if (this.#hasFailed) return new Map();
    const reply = this.#program.ask(request);
    this.follow(reply);
    return reply;
  }

  /**
   * @param {string[]} rows
   * @param {Reply} reply
   */
  #show(rows, reply) {
    this.#glass.show(rows, reply.get('dirty') ?? []);
    part('bytes', HTMLElement).textContent = Number(reply.get('bytes')).toLocaleString('en');
    if (reply.has('soft-keys')) this.onSoftKeys(Number(reply.get('soft-keys')));
    const lines = reply.get('text') ?? [];
    this.#text = { lines, selected: reply.get('selected')?.[0] };
    // Lines stay where they can, since a screen reader loses its place in one that is replaced.
    const text = part('text', HTMLElement);
    while (text.children.length > lines.length) text.lastElementChild?.remove();
    lines.forEach((line, index) => {
      const shown = text.children[index] ?? text.appendChild(make('p', ''));
      if (shown.textContent !== line) shown.textContent = line;
    });
  }

  /** Readings change all the time, so only a key has anything read out. */
  #announce() {
    const { lines, selected = '' } = this.#text;
    const news = lines.filter((line) => !this.#linesAnnounced.includes(line) && line !== selected);
    this.#linesAnnounced = lines;
    part('announcement', HTMLElement).textContent = [selected, ...news].filter(Boolean).join(', ');
  }
}
