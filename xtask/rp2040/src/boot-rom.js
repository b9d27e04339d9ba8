// Stands in for the RP2040's boot ROM, which rp2040js does not include: the check of the second
// stage loader, and the routines that the HALs look up.

/** @import { RP2040 } from 'rp2040js' */

export const ROM_END = 0x4000;
const VECTOR_TABLE = 0x10000100;
/** Where the ROM keeps the address of its lookup routine, in 16 bits. */
const LOOKUP_POINTER = 0x18;
const LOOKUP = 0x100;

/** @typedef {(chip: RP2040, r0: number, r1: number, r2: number) => number} Routine */

/** @type {Routine} */
function memcpy(chip, to, from, length) {
  for (let offset = 0; offset < length; offset++) {
    chip.writeUint8(to + offset, chip.readUint8(from + offset));
  }
  return to;
}

/** @type {Routine} */
function memset(chip, to, byte, length) {
  for (let offset = 0; offset < length; offset++) {
    chip.writeUint8(to + offset, byte & 0xff);
  }
  return to;
}

/** @type {Routine} */
function eraseFlash(chip, offset, length) {
  if (offset % 4096 !== 0 || length % 4096 !== 0) {
    throw new Error('the firmware erases a part of a flash sector');
  }
  chip.flash.fill(0xff, offset, offset + length);
  return 0;
}

/**
 * Programming only clears bits.
 * @type {Routine}
 */
function programFlash(chip, offset, from, length) {
  if (offset % 256 !== 0 || length % 256 !== 0) {
    throw new Error('the firmware programs a part of a flash page');
  }
  for (let index = 0; index < length; index++) {
    chip.flash[offset + index] = (chip.flash[offset + index] ?? 0) & chip.readUint8(from + index);
  }
  return 0;
}

/**
 * By their two-letter codes. A routine's address is `LOOKUP` plus twice its index.
 * @type {[string, Routine][]}
 */
const ROUTINES = [
  ['lookup', (_chip, _table, code) => addressOf(String.fromCharCode(code & 0xff, code >> 8)) | 1],
  ['MC', memcpy],
  ['C4', memcpy],
  ['MS', memset],
  ['S4', memset],
  ['L3', (_chip, word) => Math.clz32(word)],
  ['T3', (_chip, word) => (word === 0 ? 32 : 31 - Math.clz32(word & -word))],
  ['P3', (_chip, word) => word.toString(2).replaceAll('0', '').length],
  ['RE', eraseFlash],
  ['RP', programFlash],
  // These switch the flash chip's mode and empty its cache, neither of which is emulated.
  ['IF', () => 0],
  ['EX', () => 0],
  ['FC', () => 0],
  ['CX', () => 0],
];

/** @param {string} code */
function addressOf(code) {
  const index = ROUTINES.findIndex(([known]) => known === code);
  if (index < 0) {
    throw new Error(`the firmware looks up ${code} in the ROM: add it to boot-rom.js`);
  }
  return LOOKUP + 2 * index;
}

/**
 * CRC-32/MPEG-2.
 * @param {Uint8Array} bytes
 */
function checksum(bytes) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte << 24;
    for (let bit = 0; bit < 8; bit++) {
      crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
    }
  }
  return crc >>> 0;
}

/**
 * Starts the image in flash. The second stage loader only sets up the flash chip, so it is checked
 * and skipped.
 * @param {RP2040} chip
 */
export function boot(chip) {
  if (checksum(chip.flash.subarray(0, 252)) !== chip.flashView.getUint32(252, true)) {
    throw new Error('the image does not start with a valid second stage loader');
  }
  chip.bootrom[LOOKUP_POINTER / 4] = LOOKUP | 1;
  chip.core.VTOR = VECTOR_TABLE;
  chip.core.reset();
}

/**
 * Does the work of the routine that the core has jumped to, and returns to its caller.
 * @param {RP2040} chip
 */
export function callRoutine(chip) {
  const { core } = chip;
  const [, routine] = ROUTINES[((core.PC & ~1) - LOOKUP) / 2] ?? [];
  if (!routine) {
    throw new Error(`the firmware jumped to 0x${core.PC.toString(16)}`);
  }
  const [r0 = 0, r1 = 0, r2 = 0] = core.registers;
  core.registers[0] = routine(chip, r0, r1, r2);
  core.PC = core.LR & ~1;
}
