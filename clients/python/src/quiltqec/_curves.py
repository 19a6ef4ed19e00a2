"""Points and fits, arranged as the curves of a figure. No fit and no interval is computed here."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from statistics import median
from typing import Any, NamedTuple

from quiltqec._http import Json
from quiltqec._wording import interval, is_estimated, rate_of, without_keys

_ROUNDS_KEYS = ("r", "rounds", "num_rounds", "n_rounds", "cycles")


class Mark(NamedTuple):
    """A rate with its interval. `is_estimated` says that splitting gave it."""

    x: float
    value: float
    low: float
    high: float
    is_estimated: bool = False


@dataclass
class Curve:
    """The marks of a series that agree in `level`, which is whichever of d and p is not on the axis."""

    series: str
    level: tuple[tuple[str, float], ...]
    marks: list[Mark]
    fits: list[Json] = field(default_factory=list)
    findings: list[str] = field(default_factory=list)


def default_axis(points: list[Json]) -> str:
    if len(distinct(points, "errorRate")) > 1:
        return "p"
    if len(distinct(points, "distance")) > 1:
        return "d"
    if len({point.get("rounds") for point in points} - {None}) > 1:
        return "rounds"
    return "discarded" if any("postselection" in point for point in points) else "d"


def across_rounds(points: list[Json]) -> list[Json]:
    """The points, with one name for the series that differ only in their rounds."""
    return [{**point, "series": without_keys(point["series"], _ROUNDS_KEYS)} for point in points]


def fits_of(points: list[Json], fits: list[Json]) -> list[Json]:
    """A fit across rounds or of one parity has a series of its own, so its points say where it belongs."""
    indices, names = {point["index"] for point in points}, distinct(points, "series")
    return [fit for fit in fits if fit.get("series") in names or any(p["index"] in indices for p in fit["points"])]


def crossing(points: list[Json], fits: list[Json], unit: str) -> Json | None:
    """A crossing of the smallest distances alone says little about the threshold."""
    middle = median(distinct(points, "distance") or [0])
    found = [fit for fit in fits if "p0" in fit and fit.get("unit", "shot") == unit and max(fit["distances"]) >= middle]
    return max(found, key=lambda fit: (fit["model"] == "collapse", fit["distances"][::-1]), default=None)


def curves_of(points: list[Json], fits: list[Json], against: str, unit: str) -> list[Curve]:
    """The curves of one series."""
    fixed = {"p": ["distance"], "d": ["errorRate"]}.get(against, ["distance", "errorRate"])
    groups = _grouped(points, lambda point: tuple((name, point[name]) for name in fixed))
    curves = []
    for level, own in groups.items():
        curve = Curve(own[0]["series"], level, [])
        own_fits = [fit for fit in fits if all(fit.get(name, 0) == value for name, value in level)]
        _FILLERS[against](curve, own, own_fits, unit)
        curve.marks.sort()
        curves.append(curve)
    return curves


def _against_error_rate(curve: Curve, points: list[Json], fits: list[Json], unit: str) -> None:
    curve.marks = [_mark(point["errorRate"], rate_of(point, unit), point) for point in points]


def _against_distance(curve: Curve, points: list[Json], fits: list[Json], unit: str) -> None:
    scans = {fit["distance"]: fit for fit in fits if fit["model"] == "round-scan" and "rate" in fit}
    for distance, own in _grouped(points, lambda point: point["distance"]).items():
        if len(own) > 1 and distance in scans:
            curve.marks.append(_mark(distance, scans[distance]["rate"], own[0]))
        else:
            curve.marks += [_mark(distance, rate_of(point, unit), point) for point in own]
    # The fit of all distances comes first. Even and odd ones follow where they need fits of their own.
    found = [fit for fit in fits if "lambda" in fit and fit.get("unit", "shot") == unit]
    curve.fits = found[1:] or found
    for fit in curve.fits:
        parity = ", odd $d$" if fit["distances"][0] % 2 else ", even $d$"
        curve.findings.append(f"Λ = {interval(fit['lambda'])}{parity if found[1:] else ''}")


def _against_rounds(curve: Curve, points: list[Json], fits: list[Json], unit: str) -> None:
    curve.marks = [_mark(point["rounds"], rate_of(point, unit), point) for point in points]
    curve.fits = [fit for fit in fits if fit["model"] == "round-scan" and "rate" in fit and unit == "shot"]
    curve.findings = [f"{interval(fit['rate'])} per round" for fit in curve.fits]


def _against_discarded(curve: Curve, points: list[Json], fits: list[Json], unit: str) -> None:
    """A cut that discards no further failure only loses shots, so it is not drawn."""
    alike = _grouped(points[0]["postselection"], lambda cut: cut["failures"])
    curve.marks = [_mark(cut["discarded"], rate_of(cut), cut) for cut, *_ in alike.values()]


_FILLERS = {
    "p": _against_error_rate,
    "d": _against_distance,
    "rounds": _against_rounds,
    "discarded": _against_discarded,
}


def _mark(x: float, rate: Json, point: Json) -> Mark:
    return Mark(x, rate["value"], rate["low"], rate["high"], is_estimated(point))


def _grouped(points: Iterable[Json], key: Callable[[Json], Any]) -> dict[Any, list[Json]]:
    groups = defaultdict(list)
    for point in points:
        groups[key(point)].append(point)
    return dict(sorted(groups.items()))


def distinct(points: list[Json], name: str) -> list[Any]:
    return sorted({point[name] for point in points})
