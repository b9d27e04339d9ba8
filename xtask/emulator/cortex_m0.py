"""Runs a benchmark image on an emulated Cortex-M0.

Usage: cortex_m0.py IMAGE, where IMAGE is the content of flash. It prints a line for each event:

    C HEX / D HEX    a run of command or data bytes on the bus
    N HEX            the name of the next part of the run
    F KIND COUNT CYCLES    the end of a frame, and the instructions and cycles since the one before
    B PART KIND ADDRESS COUNT    instructions in the block at ADDRESS, over the frames of that
                     kind in that part of the run; each first frame starts a part
    S BYTES          the deepest the stack went
"""

import struct
import sys
from collections import Counter
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from unicorn import UC_ARCH_ARM, UC_HOOK_BLOCK, UC_MODE_MCLASS, UC_MODE_THUMB, Uc, arm_const

FLASH_SIZE = 0x40000
RAM, RAM_SIZE = 0x20000000, 0x20000
BUS = 0x40000000
REGISTERS = {0: "C", 4: "D", 12: "N"}
FIRST, FAILURE, END = 1, 254, 255
UNTOUCHED = b"\xa5"
MOST_BLOCKS_PER_FRAME = 5_000_000
TAKEN_BRANCH_CYCLES = 2


def cycles(opcode: int) -> int:
    """What an instruction takes with no wait states, by its first halfword, if it is not a
    conditional branch that is taken. The figures are from the Cortex-M0's reference manual."""
    if opcode >= 0xE800:  # BL, and the system instructions
        return 4
    if opcode >= 0xE000 or opcode >> 8 == 0x47:  # B, BX, BLX
        return 3
    if opcode & 0xFD87 == 0x4487:  # ADD or MOV to the PC
        return 3
    if opcode >> 12 == 0xC:  # LDM, STM
        return 1 + (opcode & 0xFF).bit_count()
    if opcode & 0xF600 == 0xB400:  # PUSH, POP
        return (4 if opcode >> 8 == 0xBD else 1) + (opcode & 0x1FF).bit_count()
    return 2 if 0x4800 <= opcode < 0xA000 else 1  # Loads and stores, and the rest


class Cost(NamedTuple):
    """Of a basic block."""

    instructions: int
    cycles: int
    ends_in_condition: bool


class Board:
    """Counts by basic block, which is exact: this core has no conditional instructions."""

    def __init__(self, image: bytes) -> None:
        self.image = image
        self.core = Uc(UC_ARCH_ARM, UC_MODE_THUMB | UC_MODE_MCLASS)
        self.core.ctl_set_cpu_model(arm_const.UC_CPU_ARM_CORTEX_M0)
        self.core.mem_map(0, FLASH_SIZE)
        self.core.mem_write(0, image)
        self.core.mem_map(RAM, RAM_SIZE)
        self.core.mmio_map(BUS, 0x1000, None, None, self.on_store, None)
        self.core.hook_add(UC_HOOK_BLOCK, self.on_block)
        self.blocks: list[tuple[int, int]] = []
        self.costs: dict[tuple[int, int], Cost] = {}
        self.profile: Counter[tuple[int, int, int]] = Counter()
        self.parts = 0
        self.transfers: list[tuple[str, bytearray]] = []
        self.ended = False

    def on_block(self, core: Uc, address: int, size: int, _: object) -> None:
        self.blocks.append((address, size))
        if len(self.blocks) > MOST_BLOCKS_PER_FRAME:
            core.emu_stop()

    def on_store(self, core: Uc, offset: int, _size: int, value: int, _: object) -> None:
        if offset in REGISTERS:
            if not self.transfers or self.transfers[-1][0] != REGISTERS[offset]:
                self.transfers.append((REGISTERS[offset], bytearray()))
            self.transfers[-1][1].append(value & 0xFF)
        elif value == END:
            self.ended = True
            core.emu_stop()
        elif value == FAILURE:
            core.emu_stop()
        else:
            self.end_frame(value)

    def cost(self, block: tuple[int, int]) -> Cost:
        if block not in self.costs:
            address, opcodes = block[0], []
            while address < block[0] + block[1]:
                opcodes.append(int.from_bytes(self.image[address : address + 2], "little"))
                address += 4 if opcodes[-1] >= 0xE800 else 2
            conditional = opcodes[-1] >> 12 == 0xD
            self.costs[block] = Cost(len(opcodes), sum(map(cycles, opcodes)), conditional)
        return self.costs[block]

    def end_frame(self, kind: int) -> None:
        instructions, spent = 0, 0
        self.parts += kind == FIRST
        for (block, following), runs in Counter(pairwise([*self.blocks, (0, 0)])).items():
            cost = self.cost(block)
            self.profile[max(self.parts - 1, 0), kind, block[0]] += runs * cost.instructions
            instructions += runs * cost.instructions
            taken = cost.ends_in_condition and following[0] != block[0] + block[1]
            spent += runs * (cost.cycles + taken * TAKEN_BRANCH_CYCLES)
        for register, content in self.transfers:
            print(register, content.hex())
        print("F", kind, instructions, spent)
        self.blocks.clear()
        self.transfers.clear()

    def run(self) -> None:
        stack, entry = struct.unpack_from("<II", self.image)
        self.core.mem_write(RAM + RAM_SIZE // 2, UNTOUCHED * (RAM_SIZE // 2))
        self.core.reg_write(arm_const.UC_ARM_REG_SP, stack)
        self.core.emu_start(entry, FLASH_SIZE)
        if not self.ended:
            sys.exit("the program failed, or does not end its frame")
        for (part, kind, address), count in self.profile.items():
            print("B", part, kind, address, count)
        upper_half = bytes(self.core.mem_read(RAM + RAM_SIZE // 2, RAM_SIZE // 2))
        print("S", (len(upper_half.lstrip(UNTOUCHED)) + 3) // 4 * 4)


if __name__ == "__main__":
    Board(Path(sys.argv[1]).read_bytes()).run()
