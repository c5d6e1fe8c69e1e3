"""Writes "Hi" to an HD44780, and polls its busy flag after each byte."""

from typing import Any

import cocotb
from cocotb.triggers import Timer


async def strobe(dut: Any, rs: int, rw: int, value: int = 0) -> int:
    """Returns what DB held before E fell."""
    dut.rs.value, dut.rw.value, dut.out.value = rs, rw, value
    await Timer(100, "ns")
    dut.e.value = 1
    await Timer(450, "ns")
    answer = int(dut.db.value)
    dut.e.value = 0
    await Timer(450, "ns")
    return answer


async def write(dut: Any, rs: int, value: int) -> None:
    await strobe(dut, rs, 0, value)
    while await strobe(dut, 0, 1) & 0x80:
        pass


@cocotb.test()
async def greets(dut: Any) -> None:
    dut.e.value = 0
    await Timer(15, "ms")
    for _ in range(3):  # The busy flag cannot be read yet.
        await strobe(dut, 0, 0, 0x30)
        await Timer(4100, "us")
    for instruction in (0x38, 0x08, 0x01, 0x06, 0x0C):
        await write(dut, 0, instruction)
    for letter in b"Hi":
        await write(dut, 1, letter)
    await write(dut, 0, 0x80)
    assert await strobe(dut, 1, 1) == ord("H"), "the first letter reads back"
