"""Numbers and caveats as tables and figures print them."""

import math
import re
from collections.abc import Iterable

from quiltqec._http import Json

_DASH = "\N{EN DASH}"
_DIGITS = r"\d+(?:,\d{3})*(?:\.\d+)?(?:[eE]-?\d+)?"
_NUMBER = re.compile(rf"\b{_DIGITS}(?:{_DASH}{_DIGITS})?\b")


def interval(estimate: Json) -> str:
    """A value and its interval, whose last digit is at most a third of the shorter arm, as in the terminal."""
    value, low, high = (float(estimate[end]) for end in ("value", "low", "high"))
    if not (value > 0 and 0 < high - low < value * 20):
        return f"{value:.2g} [{low:.2g}, {high:.2g}]"
    arm = min(value - low, high - value)
    last = min(math.floor(math.log10((arm if arm > 0 else high - low) / 3)), math.floor(math.log10(value)) - 1)
    ends = [round(end, -last) for end in (value, low, high)]
    if value >= 1e-4:
        return "{} [{}, {}]".format(*(f"{end:.{max(0, -last)}f}" for end in ends))
    return "{} [{}, {}]".format(*(f"{end:.{int(f'{end:e}'.partition('e')[2]) - last}e}" if end else 0 for end in ends))


def merged(sentences: Iterable[str]) -> dict[str, list[str]]:
    """Each kind of sentence once, with those that it stands for. Numbers in which they differ become ranges."""
    kinds: dict[tuple[str, ...], list[str]] = {}
    for sentence in dict.fromkeys(sentences):
        kinds.setdefault(tuple(_NUMBER.split(sentence)), []).append(sentence)
    return {
        "".join(map(str.__add__, words, [*map(_range, zip(*map(_NUMBER.findall, alike), strict=True)), ""])): alike
        for words, alike in kinds.items()
    }


def _range(numbers: Iterable[str]) -> str:
    ends = sorted(_DASH.join(numbers).split(_DASH), key=lambda number: float(number.replace(",", "")))
    return _DASH.join(dict.fromkeys([ends[0], ends[-1]]))


def has_rate(point: Json) -> bool:
    """A server of an earlier release sends no estimate."""
    return "estimate" in point or bool(point["shots"])


def is_estimated(point: Json) -> bool:
    """Whether splitting gave the rate. An import does not know its method."""
    return "estimate" in point and not point["shots"]


def rate_of(point: Json, unit: str = "shot") -> Json:
    return dict(point["perRound"]) if unit == "round" else {**point, "value": point["rate"]}


def without_keys(series: str, keys: Iterable[str]) -> str:
    """A series' name without the terms, such as `r=3d`, that those keys of its metadata added."""
    for key in keys:
        series = re.sub(rf" {re.escape(key)}=.*?(?= \S+=| #\d+$|$)", "", series)
    return series


def table(points: list[Json], fits: list[Json], decoders: list[Json]) -> str:
    """The points, the decoders' pooled ratios, the main fits, and each caveat once."""
    lines = _aligned([_cells(point) for point in points])
    if any("ratio" in decoder for decoder in decoders):
        lines += ["", *_aligned([_decoder_cells(decoder) for decoder in decoders]), ""]
    for fit in fits:
        doubt = " (see its warnings in fits())" if fit["warnings"] else ""
        if "lambda" in fit:
            lines.append(f"Λ = {interval(fit['lambda'])} for {fit['subject']}{doubt}")
        elif fit["model"] == "round-scan" and "rate" in fit:
            lines.append(f"Logical error rate per round = {interval(fit['rate'])} for {fit['subject']}{doubt}")
        elif fit["model"] == "collapse" and "p0" in fit:
            lines.append(f"Threshold per {fit.get('unit', 'shot')} = {interval(fit['p0'])} for {fit['subject']}{doubt}")
    caveats = merged(caveat for row in points + fits for caveat in row.get("caveats", []))
    return "\n".join([*lines, *(f"Caveat: {caveat}" for caveat in caveats)]).rstrip()


def _aligned(rows: list[dict[str, str]]) -> list[str]:
    """Without the columns that no row fills."""
    headings = [heading for heading in (rows[0] if rows else ()) if any(row[heading] for row in rows)]
    columns = [[heading, *(row[heading] for row in rows)] for heading in headings]
    padded = [[cell.ljust(width) for cell in column] for column in columns for width in [max(map(len, column))]]
    return ["  ".join(cells).rstrip() for cells in zip(*padded, strict=True)]


def _decoder_cells(decoder: Json) -> dict[str, str]:
    seconds = decoder.get("secondsPerShot")
    return {
        "series": decoder["series"],
        "points": str(len(decoder["points"])),
        "pooled ratio": interval(decoder["ratio"]) if "ratio" in decoder else "",
        "to": decoder.get("reference", ""),
        "µs per shot": f"{float(f'{seconds * 1e6:.2g}'):g}" if seconds else "",
    }


def _cells(point: Json) -> dict[str, str]:
    return {
        "series": point["series"],
        "d": str(point["distance"]),
        "p": f"{point['errorRate']:g}" if point["errorRate"] else "",
        "rounds": str(point.get("rounds", "")),
        "shots": "splitting" if is_estimated(point) else str(point["shots"]),
        "discards": str(point.get("discards") or ""),
        "failures": "" if is_estimated(point) else str(point["failures"]),
        "rate [95% interval]": interval(rate_of(point)) if has_rate(point) else "",
        "ratio": interval(point["ratio"]) if "ratio" in point else "",
    }
