"""Draws failures against time for every decoder and peer, from their table in docs/performance.md.

Usage: python docs/plots/frontier.py. Needs matplotlib. The plot lands beside this script.
"""

import math
from itertools import takewhile
from pathlib import Path

from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, NullFormatter

HEADER = "| Decoder | Failures | µs a shot |"
OURS = {"color": "#0072B2", "marker": "o"}
PEERS = {"color": "#D55E00", "marker": "s"}


def read_table(page: Path) -> list[tuple[str, int, float]]:
    lines = page.read_text(encoding="utf-8").splitlines()
    rows = [line.strip("| ").split(" | ") for line in takewhile(bool, lines[lines.index(HEADER) + 2 :])]
    return [(name, int(count.replace(",", "")), float(time.replace(",", ""))) for name, count, time in rows]


def main() -> None:
    here = Path(__file__).resolve()
    rows = sorted(read_table(here.parents[1] / "performance.md"), key=lambda row: row[2])
    figure = Figure(figsize=(8.4, 4.2), layout="constrained")
    axes = figure.add_subplot(xscale="log", yscale="log", xlabel="µs a shot", ylabel="failures on the same shots")
    key = []
    for number, (name, failures, micros) in enumerate(rows, start=1):
        style = OURS if name.startswith("`") else PEERS
        point = axes.errorbar(
            micros, failures, math.sqrt(failures), color=style["color"], marker=style["marker"], lw=0.8
        )
        point.set_label(f"{number}  {name.replace('`', '')}")
        key.append(point)
        offset = (0, -20 if style is OURS else 13)
        axes.annotate(str(number), (micros, failures), offset, textcoords="offset points", ha="center", size=9)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,g}"))
    axes.xaxis.set_minor_formatter(NullFormatter())
    axes.yaxis.set_minor_formatter(FuncFormatter(lambda value, _: f"{value:,g}"))
    axes.margins(y=0.12)
    axes.grid(alpha=0.3)
    figure.legend(handles=key, loc="outside right center", fontsize=8.5, frameon=False)
    figure.savefig(here.with_suffix(".png"), dpi=100, metadata={"Software": None})


if __name__ == "__main__":
    main()
