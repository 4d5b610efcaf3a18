"""Sums samples up, and prints them as the rows of a table."""

import platform
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from load import Sample


@dataclass
class Series:
    """One load's samples, one from each round."""

    samples: Sequence[Sample]

    @property
    def p99_ms(self) -> float:
        return median(sample.p99_ms for sample in self.samples)

    def against(self, other: "Series") -> float:
        """Compared round by round, so that a slow spell of the machine falls on both."""
        return median(ours.rate / theirs.rate for ours, theirs in zip(self.samples, other.samples))

    def __str__(self) -> str:
        rates = [sample.rate for sample in self.samples]
        latency = f", p99 {self.p99_ms:.1f} ms" if self.p99_ms else ""
        return f"{median(rates):,.0f}/s ({min(rates):,.0f} to {max(rates):,.0f}){latency}"


def report(measure: str, figure: object, target: str = "", is_met: bool = True) -> None:
    verdict = f"{target}: {'met' if is_met else 'MISSED'}" if target else ""
    print(f"| {measure} | {figure} | {verdict} |", flush=True)


def processor_name() -> str:
    found = re.search(r"^model name\s*: (.*)", Path("/proc/cpuinfo").read_text(), re.MULTILINE)
    return found[1] if found else platform.machine()


def processor_ticks() -> tuple[int, int]:
    """Those that a virtual machine's host has taken from it, and all."""
    ticks = [int(count) for count in Path("/proc/stat").read_text().split()[1:9]]
    return ticks[7], sum(ticks)
