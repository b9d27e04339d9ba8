// Usage: node src/main.js FLASH_IMAGE
//
// Reads a command a line:
//   pin GPIO LEVEL    drives an input
//   uart HEX...       sends bytes to UART0, each with its error flags in bits 8 to 11
//   save PATH         writes the flash to a file
//   run MILLISECONDS  runs until that time since power-up
//
// A run prints lines of `NAME VALUE`: what happened on the display's bus (`cs`, `a0`, `reset`,
// `hertz` and `byte`, with `nanos` passing between them), each byte from
// the `uart`, then `backlight`, `stack` and `asleep`.

import { readFileSync, writeFileSync } from 'node:fs';
import process from 'node:process';
import { createInterface } from 'node:readline';

import { pin, watchBacklight, watchBus } from './probes.js';
import { Processor } from './processor.js';
import { connectUart } from './uart.js';

const FLASH_BYTES = 2 << 20;

const [, , imagePath = ''] = process.argv;
const processor = new Processor(readFileSync(imagePath));
const { chip, clock } = processor;

let output = '';
let reportedNanos = 0;
watchBus(chip, (signal, value) => {
  const nanos = Math.round(clock.nanos);
  output += `nanos ${nanos - reportedNanos}\n${signal} ${value}\n`;
  reportedNanos = nanos;
});
const backlight = watchBacklight(chip);
const send = connectUart(chip, (byte) => {
  output += `uart ${byte}\n`;
});

for await (const line of createInterface({ input: process.stdin })) {
  const [command, first, second] = line.split(' ');
  if (command === 'pin') {
    const input = pin(chip, Number(first));
    if (second === '1' && clock.nanos > 0 && !input.pullupEnabled) {
      throw new Error(`GPIO ${input.index} floats when its switch is open`);
    }
    input.setInputValue(second === '1');
  } else if (command === 'uart') {
    send(line.split(' ').slice(1).map((word) => parseInt(word, 16)));
  } else if (command === 'save') {
    writeFileSync(line.slice('save '.length), chip.flash.subarray(0, FLASH_BYTES));
  } else if (command === 'run') {
    processor.runUntil(Number(first) * 1e6);
    output += `backlight ${backlight()}\nstack ${processor.stackUsed}\n`;
    process.stdout.write(`${output}asleep ${Number(processor.asleep)}\n`);
    output = '';
  } else {
    throw new Error(`unknown command: ${line}`);
  }
}
