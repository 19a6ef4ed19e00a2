"""An experiment's curves as a matplotlib figure."""

import math
import textwrap
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import cycle, islice
from typing import Any, cast

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter

from quiltqec import _curves, _wording
from quiltqec._curves import Curve, distinct
from quiltqec._http import Json

_AXIS_LABELS = {
    "p": "Physical error rate $p$",
    "d": "Code distance $d$",
    "rounds": "Rounds",
    "discarded": "Shots discarded",
}
_SYMBOLS = {"distance": "$d$", "errorRate": "$p$"}
_PLAIN: Json = {"color": "0.3", "linestyle": "-", "marker": ""}
_MARKERS = "osD^Ph*X"
_DASHES = ["-", "--", "-.", ":"]
# Okabe and Ito's colours, which colour-blind readers can tell apart.
_SERIES_COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#999999"]
_MOST_OVERLAID_CURVES = 16
_MOST_OVERLAID_BANDS = 5
_COLUMNS = 3
_PANEL_INCHES = 4.6, 3.5
_MOST_ENTRIES_INSIDE = 4
_CHARACTERS_PER_INCH = 19
_NOTE_STYLE: Json = {"va": "top", "fontsize": 6.5, "color": "0.3"}
_SATURATED = 0.5


def draw(
    document: Json,
    against: str | None,
    *,
    ax: Axes | None,
    unit: str | None,
    series: str | Iterable[str] | None,
    overlay: bool | None,
    notes: bool,
) -> Figure:
    points = _chosen(document["points"], series)
    measured = [point for point in points if _wording.has_rate(point)]
    against = against or _curves.default_axis(measured)
    has_rounds = all("perRound" in point for point in measured)
    unit = unit or ("round" if against == "d" and has_rounds else "shot")
    _require_possible(measured, against, unit)
    if against == "rounds" or (against == "d" and unit == "round" and overlay is not False):
        points = _curves.across_rounds(points)
    names = dict.fromkeys(point["series"] for point in points if _wording.has_rate(point))
    parts = [_Series.of(name, points, document["fits"], against, unit) for name in names]
    if overlay is None:
        most = _MOST_OVERLAID_BANDS if against == "discarded" else _MOST_OVERLAID_CURVES
        overlay = len(parts) <= len(_SERIES_COLOURS) and sum(len(part.curves) for part in parts) <= most
    panels = [parts] if overlay or ax else [[part] for part in parts]
    all_axes = [ax] if ax else _new_axes(len(panels))

    is_mismatch = document["experiment"]["kind"] == "matching-ratio"
    rates = [mark.value or mark.high for part in parts for curve in part.curves for mark in curve.marks]
    for axes, panel in zip(all_axes, panels, strict=True):
        axes.set_xlabel(_AXIS_LABELS[against])
        axes.set_ylabel("Mismatches per patch" if is_mismatch else f"Logical error rate per {unit}")
        if _spans(rates, 3 if against == "d" else 10):
            axes.set_yscale("log")
        if len(panel) == 1 and not ax:
            axes.set_title(_literal(textwrap.fill(panel[0].name, 48)), fontsize="medium")
        legend = _draw_panel(axes, panel, against, is_named=len(panel) > 1 or ax is not None)
        levels = sorted({curve.level for part in panel for curve in part.curves})
        shared = _level_text(levels[0], levels) if len(levels) == 1 < len(panel) else ""
        _explain(axes, legend, shared, _notes(panel) if notes else [])
        if not ax:
            axes.grid(alpha=0.25)
    figure = all_axes[0].figure.figure
    if ax:
        _keep_in_sight(ax)
    else:
        _make_room_for_notes(figure)
    return figure


@dataclass
class _Series:
    name: str
    curves: list[Curve]
    crossing: Json | None
    caveats: list[str]
    has_saturated_points: bool

    @staticmethod
    def of(name: str, all_points: list[Json], all_fits: list[Json], against: str, unit: str) -> "_Series":
        points = [point for point in all_points if point["series"] == name]
        fits = _curves.fits_of(points, all_fits)
        measured = [p for p in points if _wording.has_rate(p) and (against != "discarded" or "postselection" in p)]
        readable = [point for point in measured if unit == "shot" or point["perRound"]["high"] < _SATURATED]
        return _Series(
            name,
            _curves.curves_of(readable, fits, against, unit),
            _curves.crossing(readable, fits, unit) if against == "p" else None,
            [caveat for row in points + fits for caveat in row.get("caveats", [])],
            len(readable) < len(measured),
        )


def _chosen(points: list[Json], series: str | Iterable[str] | None) -> list[Json]:
    known = distinct([point for point in points if _wording.has_rate(point)], "series")
    if not known:
        raise ValueError("The experiment has no shots yet.")
    wanted = known if series is None else [series] if isinstance(series, str) else list(series)
    if not wanted or not set(wanted) <= set(known):
        raise ValueError(f"The experiment's series are {known}, but {wanted} was asked for.")
    return [point for point in points if point["series"] in wanted]


def _require_possible(points: list[Json], against: str, unit: str) -> None:
    if against not in _AXIS_LABELS or unit not in ("shot", "round"):
        raise ValueError(f"against is one of {[*_AXIS_LABELS]}, and unit 'shot' or 'round', not {against!r}, {unit!r}")
    if (unit == "round" or against == "rounds") and not all("perRound" in point for point in points):
        raise ValueError("Some points do not know their rounds, so they have no rate per round.")
    if against == "p" and not any(point["errorRate"] for point in points):
        raise ValueError('These points have no physical error rate. Plot them against "d" or "rounds".')
    if against == "discarded" and not any("postselection" in point for point in points):
        raise ValueError("No point has complementary gaps. Collect with gaps=True.")
    if against == "discarded" and unit == "round":
        raise ValueError("Postselection discards whole shots, so its rates are per shot.")


def _new_axes(count: int) -> list[Axes]:
    columns = min(count, _COLUMNS)
    rows = math.ceil(count / columns)
    figure = plt.figure(figsize=(_PANEL_INCHES[0] * columns, _PANEL_INCHES[1] * rows), layout="constrained")
    for number in range(count):
        figure.add_subplot(rows, columns, number + 1, sharey=figure.axes[0] if number else None)
    return figure.axes


def _draw_panel(axes: Axes, panel: list[_Series], against: str, *, is_named: bool) -> list[Line2D]:
    """Returns the legend's entries."""
    curves = [curve for part in panel for curve in part.curves]
    levels = sorted({curve.level for curve in curves})
    series_styles, level_styles = _styles(axes, len(panel), len(levels), has_markers=against != "discarded")
    of_level = dict(zip(levels, level_styles, strict=True))
    # Where no curve has a finding of its own, an entry for each level and each series says it all.
    is_keyed = len(panel) > 1 and len(levels) > 1 and not any(curve.findings for curve in curves)
    legend = [_entry(_level_text(level, levels), **_PLAIN | of_level[level]) for level in levels] if is_keyed else []
    for part, of_series in zip(panel, series_styles, strict=True):
        for curve in part.curves:
            style = _PLAIN | of_series | of_level[curve.level]
            (_draw_band if against == "discarded" else _draw_marks)(axes, curve, style)
            if not is_keyed:
                level = _level_text(curve.level, levels) if len(levels) > 1 or len(panel) == 1 else ""
                name = ", ".join(filter(None, [_literal(part.name) if is_named else "", level]))
                legend.append(_entry(": ".join(filter(None, [name, "\n".join(curve.findings)])), **style))
        if is_keyed:
            legend.append(_entry(_literal(part.name), **_PLAIN | of_series))
        if part.crossing:
            name = f"{_literal(part.name)}: " if len(panel) > 1 else ""
            legend.append(_draw_crossing(axes, part.crossing, name, {"color": "0.5", "linestyle": "--"} | of_series))
    marks = [mark for curve in curves for mark in curve.marks]
    if any(mark.is_estimated and mark.value for mark in marks):
        legend.append(_entry("Hollow: estimated by splitting", color="0.3", marker="o", mfc="white", linestyle=""))
    if not all(mark.value for mark in marks):
        legend.append(_entry("No failure: upper limit", color="0.3", marker="v", fillstyle="none", linestyle=""))
    _scale(axes, against, sorted({mark.x for mark in marks}))
    return [entry for entry in legend if entry.get_label()]


def _styles(axes: Axes, series: int, levels: int, *, has_markers: bool) -> tuple[list[Json], list[Json]]:
    """Colour tells apart whichever are more, the series or the levels, and dashes tell apart the others."""
    by_series = series >= levels
    # What an earlier plot in these axes has used comes last.
    palette = sorted(_SERIES_COLOURS, key=[str(line.get_color()) for line in axes.lines].__contains__)
    patterns = _DASHES if by_series else sorted(_DASHES, key=[line.get_linestyle() for line in axes.lines].__contains__)
    shades = plt.colormaps["viridis"](np.linspace(0, 0.85, levels))
    colours: list[Json] = [{"color": colour} for colour in (islice(cycle(palette), series) if by_series else shades)]
    dashes: list[Json] = [{"linestyle": dash} for dash in islice(cycle(patterns), min(series, levels) or series)]
    for style, marker in zip(colours if min(series, levels) == 1 else dashes, cycle(_MARKERS), strict=False):
        style["marker"] = marker if has_markers else ""
    return (colours, dashes[:levels]) if by_series else (dashes, colours)


def _entry(label: str, **style: Any) -> Line2D:
    entry = Line2D([], [], markersize=3.5, linewidth=1, **style)
    entry.set_label(label)
    return entry


def _level_text(level: tuple[tuple[str, float], ...], levels: list[Any]) -> str:
    """What varies among the levels. A physical error rate of 0 means that there is none."""
    varying = [term for term in level if len(levels) == 1 or any(term not in other for other in levels)]
    return ", ".join(f"{_SYMBOLS[name]} = {value:g}" for name, value in varying if value)


def _draw_marks(axes: Axes, curve: Curve, style: Json) -> None:
    """The line is the curve's fit if it has one. A point with no failure shows only the upper end of its interval."""
    seen = [mark for mark in curve.marks if mark.value]
    line = {"color": style["color"], "linestyle": style["linestyle"], "linewidth": 1}
    for fit in curve.fits:
        axes.plot([at["x"] for at in fit["curve"]], [at["y"] for at in fit["curve"]], gid="fit", **line)
    if not curve.fits:
        axes.plot([mark.x for mark in seen], [mark.value for mark in seen], alpha=0.6, **line)
    for is_estimated in False, True:
        if marks := [mark[:4] for mark in seen if mark.is_estimated == is_estimated]:
            x, value, low, high = np.transpose(marks)
            look = {**style, "linestyle": "", "mfc": "white" if is_estimated else style["color"], "zorder": 3}
            axes.errorbar(x, value, np.maximum(0, [value - low, high - value]), markersize=4, elinewidth=0.8, **look)
    _draw_limits(axes, curve, style)


def _draw_band(axes: Axes, curve: Curve, style: Json) -> None:
    x, value, low, high = np.reshape([mark[:4] for mark in curve.marks if mark.value], (-1, 4)).T
    axes.plot(x, value, linewidth=1, **{**style, "marker": "" if len(x) > 1 else "o"})
    axes.fill_between(x, low, high, color=style["color"], alpha=0.2, linewidth=0)
    _draw_limits(axes, curve, style)


def _draw_limits(axes: Axes, curve: Curve, style: Json) -> None:
    for mark in curve.marks:
        if not mark.value:
            axes.plot(mark.x, mark.high, "v", color=style["color"], fillstyle="none", markersize=4)


def _draw_crossing(axes: Axes, fit: Json, name: str, style: Json) -> Line2D:
    line = {"color": style["color"], "linestyle": style["linestyle"] if name else "--"}
    source = "collapse" if fit["model"] == "collapse" else "$d$ = " + " and ".join(map(str, fit["distances"]))
    axes.axvspan(fit["p0"]["low"], fit["p0"]["high"], color=line["color"], alpha=0.15, linewidth=0)
    axes.axvline(fit["p0"]["value"], linewidth=0.8, gid="crossing", **line)
    return _entry(f"{name}$p_0$ = {_wording.interval(fit['p0'])}, {source}", **line)


def _scale(axes: Axes, against: str, positions: list[float]) -> None:
    if against == "discarded":
        axes.locator_params(axis="x", nbins=6)
        axes.xaxis.set_major_formatter(lambda share, _: f"{100 * share:.10g}%")
    elif against != "p" and len(positions) <= 12:
        axes.set_xticks(positions)
    elif against == "p" and _spans(positions, 10):
        axes.set_xscale("log")
        if positions[-1] < 50 * positions[0]:
            axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
            axes.xaxis.set_major_formatter(StrMethodFormatter("{x:g}"))
        axes.xaxis.set_minor_formatter(NullFormatter())


def _notes(panel: list[_Series]) -> list[str]:
    """Each caveat once, and each warning once, with the curves that it is about."""
    doubts = [(warning, part.name, "") for part in panel if part.crossing for warning in part.crossing["warnings"]]
    levels = sorted({curve.level for part in panel for curve in part.curves})
    for curve in (curve for part in panel for curve in part.curves):
        level = _level_text(curve.level, levels).replace("$", "") if len(levels) > 1 else ""
        doubts += [(warning, curve.series, level) for fit in curve.fits for warning in fit["warnings"]]
    doubts = [doubt for doubt in doubts if not doubt[0].startswith("no extrapolation")]  # None is drawn.
    notes = [f"Caveat: {caveat}" for caveat in _wording.merged(caveat for part in panel for caveat in part.caveats)]
    for warning, alike in _wording.merged(doubt[0] for doubt in doubts).items():
        notes.append(f"{_subject([doubt[1:] for doubt in doubts if doubt[0] in alike], len(panel))}: {warning}")
    if any(part.has_saturated_points for part in panel):
        notes.append("Points at the logical error rate of guessing have no rate per round, and are left out.")
    return notes


def _subject(curves: list[tuple[str, str]], series_count: int) -> str:
    """Names curves by their series and level, as in "Fit at p = 0.01, p = 0.02" where every series is among them."""
    alike: dict[str, list[str]] = {}
    for name in dict.fromkeys(name for name, _ in curves):
        levels = ", ".join(dict.fromkeys(level for series, level in curves if series == name))
        alike.setdefault(levels and f" at {levels}", []).append(name)
    return "; ".join(("Fit" if len(names) == series_count else ", ".join(names)) + at for at, names in alike.items())


def _explain(axes: Axes, entries: list[Line2D], title: str, notes: list[str]) -> None:
    """The notes go below the axes, and so does a legend that would cover data."""
    below: Any = axes.xaxis.label
    width = max(30, int(axes.bbox.width / axes.figure.dpi * _CHARACTERS_PER_INCH))
    # A second plot in the same axes adds to the first one's legend.
    earlier = axes.get_legend()
    handles: list[Any] = [*(earlier.legend_handles if earlier else axes.get_legend_handles_labels()[0]), *entries]
    longest = 6 + max((len(line) for one in handles for line in one.get_label().split("\n")), default=0)
    look: Json = {"handles": handles, "title": title, "fontsize": 7, "title_fontsize": 7, "frameon": False}
    if len(handles) > _MOST_ENTRIES_INSIDE or longest > 0.75 * width:
        look |= {"ncols": max(1, width // longest), "columnspacing": 1, "borderpad": 0, "borderaxespad": 5}
        below = axes.legend(loc="upper center", bbox_to_anchor=(0.5, 0), **look)
    elif handles:
        axes.legend(**look)
    if notes:
        text = _literal("\n".join(textwrap.fill(note, width) for note in notes))
        axes.annotate(text, (0, 0), (0, -5), ("axes fraction", below), "offset points", **_NOTE_STYLE)


def _keep_in_sight(axes: Axes) -> None:
    """In a figure that does not lay itself out, the axes give up the room that their labels and notes need."""
    box, frame = axes.get_position(), axes.figure.bbox
    left, below = np.maximum(0, (frame.p0 - cast(Any, axes.get_tightbbox()).p0) / frame.size + 0.01)
    if (left or below) and below < box.height * 2 / 3 and axes.figure.figure.get_layout_engine() is None:
        axes.set_position((box.x0 + left, box.y0 + below, box.width - left, box.height - below))
        axes.set_in_layout(True)


def _make_room_for_notes(figure: Figure) -> None:
    """The figure grows by what hangs below its panels, so that the panels keep their size."""
    hanging = max((axes.bbox.y0 - cast(Any, axes.get_tightbbox()).y0) / figure.dpi for axes in figure.axes)
    rows = math.ceil(len(figure.axes) / _COLUMNS)
    figure.set_figheight(rows * (_PANEL_INCHES[1] + hanging - 0.4))


def _spans(values: list[float], factor: float) -> bool:
    positive = [value for value in values if value > 0]
    return bool(positive) and max(positive) >= factor * min(positive)


def _literal(text: str) -> str:
    """Between two dollar signs, matplotlib would read a user's text as mathematics."""
    return text.replace("$", r"\$")
