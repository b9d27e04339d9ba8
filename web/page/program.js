// The other end of the simulator's `web/port.rs`.

/** @typedef {Map<string, string[]>} Reply The values that the program said, by their names. */

const MARK = '\xffmonopage port ';
const MARK_BYTES = 16;

/**
 * @param {string} packed The program, deflated and in Base64.
 * @returns {Promise<WebAssembly.Module>}
 */
export async function compile(packed) {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
}

/** One running copy of the program. */
export class Program {
  #memory;
  #main;
  #port;

  /**
   * @param {WebAssembly.Module} module
   * @returns {Promise<Program>}
   */
  static async load(module) {
    // A crate may link calls into JavaScript that the program never makes.
    /** @type {WebAssembly.Imports} */
    const imports = {};
    for (const { module: from, name } of WebAssembly.Module.imports(module)) {
      (imports[from] ??= {})[name] = () => {
        throw new Error(`it calls ${name}, which this page does not have`);
      };
    }
    return new Program((await WebAssembly.instantiate(module, imports)).exports);
  }

  /** @param {WebAssembly.Exports} exports */
  constructor({ memory, main, __indirect_function_table: functions }) {
    this.#memory = /** @type {WebAssembly.Memory} */ (memory);
    this.#main = /** @type {() => number} */ (main);
    const { buffer } = this.#memory;
    const port = new TextDecoder('latin1').decode(buffer).indexOf(MARK) + MARK_BYTES;
    const field = (/** @type {number} */ index) => {
      const table = /** @type {{get(index: number): (length?: number) => number}} */ (functions);
      return table.get(new DataView(buffer).getUint32(port + 4 * index, true));
    };
    this.#port = { open: field(0), inbox: field(1), act: field(2), collect: field(3) };
  }

  /**
   * Runs `main`.
   * @param {Uint8Array} image The flash with the saved settings, or nothing.
   * @returns {Reply}
   */
  start(image) {
    this.#port.open();
    return this.#exchange(image, this.#main);
  }

  /**
   * A reply that has a `failure` is the last one.
   * @param {string} request
   * @returns {Reply}
   */
  ask(request) {
    return this.#exchange(new TextEncoder().encode(request), this.#port.act);
  }

  /**
   * @param {Uint8Array} bytes
   * @param {() => number} act
   * @returns {Reply}
   */
  #exchange(bytes, act) {
    const inbox = this.#port.inbox(bytes.length) >>> 0;
    new Uint8Array(this.#memory.buffer).set(bytes, inbox);
    try {
      act();
    } catch (error) {
      const reply = this.#collect();
      const cause = `The program stopped: ${String(error)}`;
      return reply.has('failure') ? reply : reply.set('failure', [cause]);
    }
    return this.#collect();
  }

  /** @returns {Reply} */
  #collect() {
    const start = this.#port.collect() >>> 0;
    const bytes = new Uint8Array(this.#memory.buffer, start);
    const lines = new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0))).split('\n');
    /** @type {Reply} */
    const reply = new Map();
    for (const line of lines.slice(0, -1)) {
      const name = line.slice(0, line.indexOf(' '));
      reply.set(name, [...(reply.get(name) ?? []), line.slice(name.length + 1)]);
    }
    return reply;
  }
}
