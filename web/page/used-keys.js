import { Program } from './program.js';

/** @import { Reply } from './program.js' */

const WALKS = 6;

/** @typedef {{keys: Set<string>, softKeys: number}} UsedKeys */

/**
 * Finds the keys that the UI uses, by pressing them on spare copies of the program.
 * @param {WebAssembly.Module} module
 * @param {Reply} description What `main` said.
 * @returns {Promise<UsedKeys>}
 */
export async function findUsedKeys(module, description) {
  const used = { keys: new Set(description.get('key')), softKeys: 0 };
  for (let walk = 0; walk < WALKS; walk += 1) {
    const copy = await Program.load(module);
    copy.start(new Uint8Array());
    let reply = copy.ask(`plan ${walk} ${[...used.keys].join(' ')}`);
    while (!reply.has('done') && !reply.has('failure')) {
      reply = copy.ask('scout');
      for (const key of reply.get('key') ?? []) used.keys.add(key);
      used.softKeys ||= Number(reply.get('soft-keys') ?? 0);
    }
  }
  return used;
}
