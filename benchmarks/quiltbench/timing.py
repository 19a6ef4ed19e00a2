"""Interleaved runs, their medians and spreads, and tables."""

import statistics
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Runs:
    """One figure from each repeat."""

    values: Sequence[float]

    @property
    def median(self) -> float:
        return statistics.median(self.values)

    def times(self, factor: float) -> "Runs":
        return Runs([value * factor for value in self.values])

    def over(self, other: "Runs") -> "Runs":
        """The ratio repeat by repeat, which cancels slow drifts in the machine's speed."""
        return Runs([mine / theirs for mine, theirs in zip(self.values, other.values, strict=True)])

    def __str__(self) -> str:
        return f"{digits(self.median)} ({digits(min(self.values))} to {digits(max(self.values))})"


def digits(value: float) -> str:
    """Three significant digits, without an exponent."""
    return f"{value:,.0f}" if value >= 99.95 else f"{value:#.3g}"


def interleave(*jobs: Callable[[], float], repeats: int = 7, warmups: int = 0) -> list[Runs]:
    """Runs the jobs in turn, again and again. Each returns the seconds that it took."""
    rounds = [[job() for job in jobs] for _ in range(warmups + repeats)]
    return [Runs(column) for column in zip(*rounds[warmups:], strict=True)]


def interleave_slices(*jobs: Callable[[range], float], slices: Sequence[range], repeats: int) -> list[Runs]:
    """The jobs take turns slice by slice, so a drift hits them alike. A repeat is all slices, after one to warm up."""

    def totals() -> list[float]:
        turns = [[job(part) for job in jobs] for part in slices]
        return [sum(column) for column in zip(*turns, strict=True)]

    rounds = [totals() for _ in range(1 + repeats)]
    return [Runs(column) for column in zip(*rounds[1:], strict=True)]


def seconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def require(holds: object, claim: str) -> None:
    """Ends the run on a wrong answer, whose speed would mean nothing."""
    if not holds:
        raise SystemExit(f"quilt bench: check failed: {claim}")


def header(*names: str) -> None:
    row(*names)
    row(*["---"] * len(names))


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
