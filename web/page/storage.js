import { tell } from './elements.js';

/** The flash image with a program's saved settings, as hex in the browser's local storage. */
export class StoredImage {
  #key;

  /**
   * A browser may give all files on a disk one storage, and two programs may have one name.
   * @param {string} program
   */
  constructor(program) {
    this.#key = `monopage:${program}:${location.pathname}`;
  }

  /** @returns {Uint8Array} */
  read() {
    try {
      const pairs = localStorage.getItem(this.#key)?.match(/..?/gs) ?? [];
      return Uint8Array.from(pairs, (pair) => parseInt(pair, 16));
    } catch {
      return new Uint8Array();
    }
  }

  /** @param {string | null} hex The image, or nothing to forget it. */
  write(hex) {
    try {
      if (hex === null) localStorage.removeItem(this.#key);
      else localStorage.setItem(this.#key, hex);
    } catch {
      tell('This browser refuses to store the settings, so they last only until a reload.');
    }
  }
}
