"""Draws the plots of the presets from the results of `quilt run PRESET --out DIR/PRESET.json`.

Usage: python docs/plots/draw.py DIR. It needs matplotlib, and writes each plot beside this script.
"""

import argparse
import json
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib import rcParams
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, NullFormatter

Row = dict[str, Any]

# Okabe and Ito's palette, which stays distinct for colour-blind readers.
COLOURS = [
    "#0072B2",
    "#D55E00",
    "#009E73",
    "#CC79A7",
    "#E69F00",
    "#56B4E9",
    "#000000",
    "#999999",
]
MARKERS = "osD^vP*X"
ERROR_RATE = "physical error rate $p$"
LOGICAL_RATE = "logical error rate"
SCALED = r"$(p - p_0)\,d^{1/\nu}$"
MISMATCH = r"mismatch $\epsilon_\mathrm{match}$"
AGREEMENT = r"matching ratio $R_\mathrm{match}$"
Z95 = 1.96
LARGEST_FITTED_DISTANCE = 9


@dataclass(frozen=True)
class Results:
    points: list[Row]
    fits: list[Row]


def where(rows: Iterable[Row], **fields: object) -> list[Row]:
    return [row for row in rows if all(row.get(name) == value for name, value in fields.items())]


def split(rows: list[Row], field: str) -> list[tuple[int, Any, list[Row]]]:
    """The rows by the values of a field, each group with a style number."""
    values = dict.fromkeys(row[field] for row in rows)
    return [(style, value, where(rows, **{field: value})) for style, value in enumerate(values)]


def panels(figure: Figure, *labels: tuple[str, str]) -> list[Axes]:
    figure.set_size_inches(3.6 * len(labels), 3.1)
    return [
        figure.add_subplot(1, len(labels), position, xlabel=x, ylabel=y)
        for position, (x, y) in enumerate(labels, start=1)
    ]


def bars(axes: Axes, xs: list[float], ys: list[Row], style: int, label: str, line: str = "-") -> None:
    """Each y has a value, and the low and high ends of its interval."""
    axes.errorbar(
        xs,
        [y["value"] for y in ys],
        [[abs(y["value"] - y[end]) for y in ys] for end in ("low", "high")],
        color=COLOURS[style],
        marker=MARKERS[style],
        linestyle=line,
        label=label,
    )


def rates(points: list[Row], *, agreement: bool = False) -> list[Row]:
    if agreement:
        return [{"value": 1 - p["rate"], "low": 1 - p["high"], "high": 1 - p["low"]} for p in points]
    return [{"value": p["rate"], "low": p["low"], "high": p["high"]} for p in points]


def curves(axes: Axes, points: list[Row], by: str, *, agreement: bool = False) -> None:
    """Rate against p, a curve for each value of a field."""
    for style, value, curve in split(points, by):
        label = f"d = {value}" if by == "distance" else value.replace(" schedule=", "\n")
        bars(
            axes,
            [p["errorRate"] for p in curve],
            rates(curve, agreement=agreement),
            style,
            label,
        )
    axes.xaxis.set_major_locator(MaxNLocator(4, steps=[1, 2, 5, 10]))
    axes.legend()


def mismatch_scaling(figure: Figure, results: Results) -> None:
    scans = {
        "target-scan": "commit region a (b = 4)",
        "diagonal-scan": "a = b",
        "buffer-scan": "buffer b (a = 4)",
    }
    all_axes = panels(figure, *((label, MISMATCH) for label in scans.values()))
    for axes, model in zip(all_axes, scans, strict=True):
        length = "a" if model == "target-scan" else "b"
        for style, fit in enumerate(where(results.fits, model=model)):
            points = [results.points[fitted["index"]] for fitted in fit["points"]]
            label = f"p = {fit['errorRate']}, power {fit['power']['value']:+.2f}"
            bars(axes, [p[length] for p in points], rates(points), style, label, line="")
            axes.plot(
                [on["x"] for on in fit["curve"]],
                [on["y"] for on in fit["curve"]],
                color=COLOURS[style],
            )
        axes.set_yscale("log")
        axes.legend()
    all_axes[0].set_xscale("log")
    all_axes[0].set_xticks([2, 4, 8, 16], ["2", "4", "8", "16"])
    all_axes[0].xaxis.set_minor_formatter(NullFormatter())


def crossing_and_collapse(figure: Figure, results: Results) -> None:
    agreement = "geometry" in results.points[0]
    quantity = AGREEMENT if agreement else LOGICAL_RATE
    crossing, collapse = panels(figure, (ERROR_RATE, quantity), (SCALED, quantity))
    draw_collapse(crossing, collapse, results, agreement=agreement)


def draw_collapse(crossing: Axes, collapse: Axes, results: Results, *, agreement: bool) -> None:
    curves(crossing, results.points, "distance", agreement=agreement)
    (fit,) = where(results.fits, model="collapse")
    p0, nu = fit["p0"]["value"], fit["nu"]["value"]
    crossing.axvline(p0, color="grey", linestyle=":")
    fitted_points = {point["index"] for point in fit["points"]}
    for style, distance, whole in split(results.points, "distance"):
        curve = [p for p in whole if p["index"] in fitted_points]
        scaled = [(p["errorRate"] - p0) * distance ** (1 / nu) for p in curve]
        bars(collapse, scaled, rates(curve, agreement=agreement), style, "", line="")
    fitted = [1 - on["y"] if agreement else on["y"] for on in fit["curve"]]
    collapse.plot(
        [on["x"] for on in fit["curve"]],
        fitted,
        "k",
        label=rf"$p_0$ = {p0:.4f}, $\nu$ = {nu:.2f}, d $\geq$ {fit['distances'][0]}",
    )
    collapse.legend()


def buffer_rule(figure: Figure, results: Results) -> None:
    agreement, buffer = panels(figure, ("a = b", AGREEMENT), (ERROR_RATE, "required buffer $b_c$"))
    by_error_rate = split(results.points, "errorRate")
    for style, error_rate, scan in by_error_rate:
        bars(
            agreement,
            [p["b"] for p in scan],
            rates(scan, agreement=True),
            style,
            f"p = {error_rate}",
        )
    agreement.axhline(0.98, color="grey", linestyle="--")
    for style, tolerance in enumerate([0.01, 0.02, 0.05]):
        smallest = [
            min((p["b"] for p in scan if p["rate"] <= tolerance), default=math.nan) for _, _, scan in by_error_rate
        ]
        error_rates = [error_rate for _, error_rate, _ in by_error_rate]
        buffer.plot(
            error_rates,
            smallest,
            color=COLOURS[style],
            marker=MARKERS[style],
            label=rf"$\eta$ = {tolerance}",
        )
    agreement.xaxis.set_major_locator(MaxNLocator(integer=True))
    buffer.yaxis.set_major_locator(MaxNLocator(integer=True))
    agreement.legend()
    buffer.legend()


def rates_by_distance(figure: Figure, results: Results) -> None:
    distances = split(results.points, "distance")
    all_axes = panels(figure, *[(ERROR_RATE, LOGICAL_RATE)] * len(distances))
    for axes, (_, distance, points) in zip(all_axes, distances, strict=True):
        curves(axes, points, "series")
        axes.set_title(f"d = {distance}")


def scaled_families(figure: Figure, results: Results) -> None:
    families = split(results.points, "series")
    all_axes = panels(figure, *[(ERROR_RATE, AGREEMENT)] * len(families))
    for axes, (_, family, points) in zip(all_axes, families, strict=True):
        curves(axes, points, "distance", agreement=True)
        axes.set_title(family)


def correlation_length(figure: Figure, results: Results) -> None:
    parameters = {"inverseXi": r"$1/\xi$", "alpha": r"$\alpha$", "amplitude": "C"}
    all_axes = panels(figure, *((ERROR_RATE, label) for label in parameters.values()))
    for axes, parameter in zip(all_axes, parameters, strict=True):
        fits = [fit for fit in where(results.fits, model="ansatz") if parameter in fit]
        for style, distance, row in split(fits, "distance"):
            bars(
                axes,
                [fit["errorRate"] for fit in row],
                [fit[parameter] for fit in row],
                style,
                f"d = {distance}",
            )
    all_axes[0].axhline(0, color="grey", linestyle=":")
    all_axes[0].legend()


def adaptive_benchmark(figure: Figure, results: Results) -> None:
    failure, work, depth = panels(
        figure, (ERROR_RATE, LOGICAL_RATE), (ERROR_RATE, "work / $d^2$"), (ERROR_RATE, "parallel depth / $d^2$")
    )
    _, distance, points = split(results.points, "distance")[-1]
    for style, _, curve in split(points, "series"):
        decoder = curve[0]["decoder"]
        label = decoder["type"] + (", adaptive" if "adaptive" in decoder else ", d/8" if "a" in decoder else "")
        error_rates = [p["errorRate"] for p in curve]
        bars(failure, error_rates, rates(curve), style, label)
        for axes, cost in ((work, "work"), (depth, "depth")):
            per_torus = [p[cost] / p["shots"] / p["nodes"] for p in curve]
            axes.plot(error_rates, per_torus, color=COLOURS[style], marker=MARKERS[style])
            axes.set_ylim(0, None, auto=None)
    failure.legend(title=f"d = {distance}")


def optimal_threshold(figure: Figure, results: Results) -> None:
    """The decoders side by side, and then the crossing and collapse of the best."""
    compared, crossing, collapse = panels(
        figure, (ERROR_RATE, LOGICAL_RATE), (ERROR_RATE, LOGICAL_RATE), (SCALED, LOGICAL_RATE)
    )
    for style, series, points in split(results.points, "series"):
        for distance, line in ((16, "--"), (32, "-")):
            curve = where(points, distance=distance)
            label = series.split()[0] if distance == 32 else ""
            bars(
                compared,
                [p["errorRate"] for p in curve],
                rates(curve),
                style,
                label,
                line,
            )
    compared.set_title("d = 16 (dashed) and 32")
    compared.legend()
    best = Results(
        where(results.points, series="likeliest"),
        where(results.fits, series="likeliest"),
    )
    draw_collapse(crossing, collapse, best, agreement=False)
    crossing.set_title("likeliest")


def stitched_growth(figure: Figure, results: Results) -> None:
    waiting, work, depth = panels(
        figure,
        ("side of the tiles", "fraction of defects waiting"),
        (ERROR_RATE, "work / $d^2$"),
        (ERROR_RATE, "parallel depth / $d^2$"),
    )
    _, distance, points = split(results.points, "distance")[-1]
    for style, point in enumerate(where(points, series=points[0]["series"])):
        everyone, *later = point["waiting"]
        sides = [point["a"] << index for index in range(len(later))]
        label = f"p = {point['errorRate']}"
        waiting.loglog(sides, [n / everyone for n in later], color=COLOURS[style], marker=MARKERS[style], label=label)
        waiting.set_xticks(sides, [str(side) for side in sides])
    waiting.xaxis.set_minor_formatter(NullFormatter())
    waiting.legend(title=f"d = {distance}")
    for style, series, curve in split(points, "series"):
        for axes, cost in ((work, "work"), (depth, "depth")):
            axes.plot(
                [p["errorRate"] for p in curve],
                [p[cost] / p["shots"] / p["nodes"] for p in curve],
                color=COLOURS[style],
                marker=MARKERS[style],
                label=series.partition(" calibration")[0],
            )
            axes.set_ylim(0, None, auto=None)
    work.legend()


def rare_failures(figure: Figure, results: Results) -> None:
    """The measured rates, and the line through the small distances with its 95% band."""
    (axes,) = panels(figure, ("code distance $d$", "logical error rate per round"))
    figure.set_size_inches(7.2, 3.8)
    for style, series, points in split(results.points, "series"):
        distances = np.array([point["distance"] for point in points])
        measured = [point["perRound"] for point in points]
        bars(axes, distances.tolist(), measured, style, f"{series}, measured", line="")
        value, low, high = np.log([[rate[key] for rate in measured] for key in ("value", "low", "high")])
        small = distances <= LARGEST_FITTED_DISTANCE
        weights = 2 * Z95 / (high - low)
        line, covariance = np.polyfit(distances[small], value[small], 1, w=weights[small], cov="unscaled")
        at = np.vander(distances, 2)
        guess, factor = (np.exp(at @ line), np.exp(Z95 * np.sqrt(np.diag(at @ covariance @ at.T))))
        label = rf"{series}, extrapolated from $d \leq {LARGEST_FITTED_DISTANCE}$"
        axes.plot(distances, guess, "--", color=COLOURS[style], label=label)
        axes.fill_between(distances, guess / factor, guess * factor, color=COLOURS[style], alpha=0.15, linewidth=0)
        axes.set_xticks(distances)
        print(f"{series} at d = {distances[-1]}: extrapolated to {guess[-1]:.2g}, within a factor of {factor[-1]:.2g}")
    axes.set_yscale("log")
    axes.grid(alpha=0.2)
    axes.legend()


PLOTS: dict[str, Callable[[Figure, Results], None]] = {
    "mismatch-scaling": mismatch_scaling,
    "matching-crossing": crossing_and_collapse,
    "buffer-rule": buffer_rule,
    "composite-crossing": crossing_and_collapse,
    "optimal-threshold": optimal_threshold,
    "schedule-control": rates_by_distance,
    "scaled-families": scaled_families,
    "correlation-length": correlation_length,
    "composite-threshold": crossing_and_collapse,
    "adaptive-benchmark": adaptive_benchmark,
    "held-out-family": rates_by_distance,
    "stitched-growth": stitched_growth,
    "revising-comparison": rates_by_distance,
    "rare-failures": rare_failures,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("results", type=Path, help="the folder of PRESET.json files")
    folder: Path = parser.parse_args().results
    presets = [preset for preset in PLOTS if (folder / f"{preset}.json").is_file()]
    if not presets:
        parser.error(f"{folder} holds no preset's results")
    rcParams.update(
        {
            "font.size": 9,
            "legend.fontsize": 7.5,
            "lines.markersize": 3.5,
            "lines.linewidth": 1,
        }
    )
    for preset in presets:
        document = json.loads((folder / f"{preset}.json").read_text(encoding="utf-8"))
        figure = Figure(layout="constrained")
        PLOTS[preset](figure, Results(document["points"], document["fits"]))
        figure.savefig(
            Path(__file__).with_name(f"{preset}.png"),
            dpi=100,
            metadata={"Software": None},
        )


if __name__ == "__main__":
    main()
