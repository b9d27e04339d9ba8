// The other end of UART0, on GP0 and GP1.

import { pin } from './probes.js';

/** @import { RP2040 } from 'rp2040js' */

const PINS = [0, 1];
const UART_FUNCTION = 2;
const BAUD = 115200;
const DMA_CONTROL = 0x48;
const TRANSMIT_INTERRUPT = 1 << 5;
/** The four errors are in the same order in the data register and among the interrupts. */
const [FIRST_ERROR_FLAG, FIRST_ERROR_INTERRUPT] = [8, 7];

/**
 * Reports each byte that the firmware sends. Those take no time, since rp2040js has no FIFO for them.
 * @param {RP2040} chip
 * @param {(byte: number) => void} report
 * @returns {(bytes: number[]) => void} Sends bytes to the firmware, at the speed of the line. Each
 * has its errors above it, as the data register gives them.
 */
export function connectUart(chip, report) {
  const [uart] = chip.uart;
  if (!uart) {
    throw new Error('there is no UART0');
  }
  const checkLine = () => {
    if (PINS.some((number) => pin(chip, number).functionSelect !== UART_FUNCTION)) {
      throw new Error(`GPIO ${PINS.join(' and ')} are not given to the UART`);
    }
    if (!uart.enabled || uart.wordLength !== 8 || Math.abs(uart.baudRate / BAUD - 1) > 0.02) {
      throw new Error(`the UART is not running with 8 bits at ${BAUD} baud`);
    }
  };
  // rp2040js raises this interrupt again as soon as it is cleared, which the chip does not.
  const registers = /** @type {{ interruptStatus: number, interruptMask: number }} */ (
    /** @type {unknown} */ (uart)
  );
  uart.checkInterrupts = () => {
    chip.setInterrupt(uart.irq, (registers.interruptStatus & registers.interruptMask) !== 0);
  };
  // It lacks this register too, and would read all ones from it.
  const read = uart.readUint32.bind(uart);
  uart.readUint32 = (offset) => (offset === DMA_CONTROL ? 0 : read(offset));
  uart.onByte = (byte) => {
    checkLine();
    report(byte);
    registers.interruptStatus |= TRANSMIT_INTERRUPT;
    uart.checkInterrupts();
  };

  /** @type {number[]} */
  const waiting = [];
  const stopBit = chip.clock.createAlarm(() => {
    const byte = waiting.shift();
    if (byte !== undefined) {
      registers.interruptStatus |= (byte >> FIRST_ERROR_FLAG) << FIRST_ERROR_INTERRUPT;
      uart.feedByte(byte);
      stopBit.schedule(10e9 / BAUD);
    }
  });
  return (bytes) => {
    checkLine();
    waiting.push(...bytes);
    stopBit.schedule(10e9 / BAUD);
  };
}
