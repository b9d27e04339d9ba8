// Runs an image on rp2040js, in emulated time.

import { ConsoleLogger, LogLevel, Simulator } from 'rp2040js';

import { ROM_END, boot, callRoutine } from './boot-rom.js';

const XIP_CTRL = 0x14000;
const SEV = 0xbf40;
/** Cycles charged for a ROM routine, whatever it does. */
const ROUTINE_CYCLES = 20;

export class Processor {
  #simulator = new Simulator();
  #stackTop;
  #stackBottom;
  chip = this.#simulator.rp2040;
  clock = this.#simulator.clock;
  asleep = false;

  /** @param {Uint8Array} image */
  constructor(image) {
    this.chip.logger = new ConsoleLogger(LogLevel.Error, true);
    this.chip.onBreak = () => {
      throw new Error(`the firmware trapped at 0x${this.chip.core.PC.toString(16)}`);
    };
    this.chip.flash.fill(0xff).set(image);
    // A flash driver waits for the cache to be idle, which reads as all zeros.
    this.chip.peripherals[XIP_CTRL] = { readUint32: () => 0, writeUint32() {}, writeUint32Atomic() {} };
    boot(this.chip);
    this.#stackTop = this.#stackBottom = this.chip.core.SP;
  }

  /** The most bytes that the stack has held. */
  get stackUsed() {
    return this.#stackTop - this.#stackBottom;
  }

  /** @param {number} nanos The time since power-up to stop at. */
  runUntil(nanos) {
    const { chip, clock } = this;
    while (clock.nanos < nanos) {
      this.asleep &&= (chip.core.pendingInterrupts & chip.core.enabledInterrupts) === 0;
      if (this.asleep) {
        // No time to the next alarm means that it is due, or that there is none.
        clock.tick(Math.min(clock.nanosToNextAlarm || 1000, nanos - clock.nanos));
      } else {
        clock.tick((this.#step() * 1e9) / chip.clkSys);
      }
    }
  }

  /** Runs one instruction, and returns its cycles. */
  #step() {
    const { core } = this.chip;
    if (core.PC < ROM_END) {
      callRoutine(this.chip);
      return ROUTINE_CYCLES;
    }
    // rp2040js ignores SEV, by which Embassy's executor keeps itself awake.
    core.eventRegistered ||= this.chip.readUint16(core.PC & ~1) === SEV;
    const cycles = core.executeInstruction();
    // rp2040js would end a sleep by entering the handler, even with interrupts masked.
    [this.asleep, core.waiting] = [core.waiting, false];
    this.#stackBottom = Math.min(this.#stackBottom, core.SP);
    return cycles;
  }
}
