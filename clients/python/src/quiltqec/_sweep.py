"""An experiment's results, apart from any server."""

import copy
import hashlib
import io
import json
import os
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from quiltqec import _wording
from quiltqec._http import Json

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


class Results:
    """The points and fits of an experiment at one moment, in the API's JSON. It prints as a table, and can be pickled.

    `collect`, `load` and `Experiment.results` make one.

    >>> results = client.run(spec, progress=False).results()
    >>> print(results)
    series  d  p     shots  failures  rate [95% interval]
    mwpm    4  0.05  200    ...
    """

    def __init__(self, document: Json, csv: str | None = None) -> None:
        self._document = document
        self._csv = csv

    def __repr__(self) -> str:
        return _wording.table(self._document["points"], self._document["fits"], self.decoders())

    def details(self) -> Json:
        """The experiment's name, spec, status and notes, as far as they are known.

        >>> client.run(spec, progress=False).results().details()["status"]
        'completed'
        """
        return dict(copy.deepcopy(self._document["experiment"]))

    def points(self) -> list[Json]:
        """A dictionary for each point. `pandas.DataFrame` takes the list as it is.

        >>> [point["distance"] for point in client.run(spec, progress=False).results().points()]
        [4, 6]
        """
        return self._list("points")

    def fits(self) -> list[Json]:
        """A dictionary for each fit, such as a threshold or Λ.

        >>> [fit["model"] for fit in client.run(spec, progress=False).results().fits()]
        [...]
        """
        return self._list("fits")

    def decoders(self) -> list[Json]:
        """For each series, its `secondsPerShot`, and its `ratio` to the first decoder, pooled over the shared shots.

        >>> [decoder["series"] for decoder in client.run(spec, progress=False).results().decoders()]
        ['mwpm']
        """
        return self._list("decoders")

    def postselected(self, *, gap: float | None = None, discard: float | None = None) -> list[Json]:
        """Each point's logical error rate among the shots that a cut on the complementary gap keeps.

        Cuts lie on a grid, so a row says which `gap` it has and what share it `discarded`.

        Args:
            gap: Keep the shots with at least this gap. A point that has none is left out.
            discard: In place of `gap`: take the deepest cut that discards at most this share of the shots.

        >>> results = client.run({**spec, "code": "rotated-surface", "gaps": True}, progress=False).results()
        >>> [row["discarded"] <= 0.2 for row in results.postselected(discard=0.2)]
        [True, True]
        """
        if (gap is None) == (discard is None) or not 0 <= (discard or 0) <= 1:
            raise ValueError("Give either a gap, or the share of shots to discard, from 0 to 1.")
        points = [point for point in self.points() if point.get("postselection")]
        if not points:
            raise ValueError("No point has complementary gaps. Collect with gaps=True.")
        rows = []
        for point in points:
            labels = {
                key: point[key] for key in ("index", "series", "distance", "errorRate", "caveats") if key in point
            }
            if gap is None:
                cuts = [cut for cut in point["postselection"] if cut["discarded"] <= discard][-1:]
            else:
                cuts = [cut for cut in point["postselection"] if float(cut["gap"]) >= gap][:1]
            rows += [{**labels, **cut} for cut in cuts]
        return rows

    def plot(
        self,
        against: Literal["p", "d", "rounds", "discarded"] | None = None,
        *,
        ax: "Axes | None" = None,
        unit: Literal["shot", "round"] | None = None,
        series: str | Iterable[str] | None = None,
        overlay: bool | None = None,
        notes: bool = True,
    ) -> "Figure":
        """The logical error rates with their 95% intervals and their fits. Estimates from splitting are hollow.

        Args:
            against: The physical error rate with the crossing, the distance with Λ, the rounds with the rate per round,
                or the share of shots that a cut on the gap discards. By default whichever the experiment varies.
            ax: The axes to draw in. By default a new figure is made.
            unit: What the rates are counted per. By default the round against d where rounds are known, else the shot.
            series: The series to show, by their names in `points()`. By default all.
            overlay: Whether the series share one panel. By default they do, unless that would be crowded.
            notes: Whether caveats and the fits' warnings are written below the plot.

        >>> client.run(spec, progress=False).results().plot("d").savefig("rates.pdf")
        """
        try:
            from quiltqec._plot import draw
        except ImportError as missing:
            raise ImportError("A plot needs matplotlib. Install it with `pip install matplotlib`.") from missing
        return draw(self._document, against, ax=ax, unit=unit, series=series, overlay=overlay, notes=notes)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes everything as JSON, as `quilt run --out` does. If the name ends in `.csv`, it writes sinter's CSV.

        >>> client.run(spec, progress=False).results().save("results.json")
        >>> len(quiltqec.load("results.json").points())
        2
        """
        file = Path(path).expanduser()
        is_csv = file.suffix.lower() == ".csv"
        file.write_text(self._as_csv() if is_csv else json.dumps(self._document, indent=2) + "\n", encoding="utf-8")

    def to_sinter(self) -> list[Any]:
        """The counts as `sinter.TaskStats`. Estimates from splitting are no counts, and are left out with a warning.

        >>> [stats.shots for stats in client.run(spec, progress=False).results().to_sinter()]
        [200, 200]
        """
        if estimated := sum(map(_wording.is_estimated, self._document["points"])):
            warnings.warn(f"Points that splitting estimated have no counts, so {estimated} are left out.", stacklevel=2)
        return [stats for stats in _sinter().read_stats_from_csv_files(io.StringIO(self._as_csv())) if stats.shots]

    def _list(self, name: str) -> list[Json]:
        return list(copy.deepcopy(self._document.get(name, [])))

    def _as_csv(self) -> str:
        """The CSV that the counts came with, if they did."""
        if self._csv is not None:
            return self._csv
        points = [point for point in self._document["points"] if _wording.has_rate(point) or point.get("discards")]
        rows = [self._stats(point).to_csv_line() for point in points]
        return "\n".join([_sinter().CSV_HEADER, *rows, ""])

    def _stats(self, point: Json) -> Any:
        """sinter adds up the stats that share an id, so as in an export only identical results share any."""
        known = {"d": point["distance"], "p": point["errorRate"] or None, "r": point.get("rounds")}
        known |= {"observables": point.get("observables"), "quilt_caveats": point.get("caveats")}
        if self._document["experiment"]["kind"] == "matching-ratio":
            known["kind"] = "matching-ratio"
        if _wording.is_estimated(point):
            known["quilt_estimate"] = point["estimate"]
        own = point.get("metadata", {})
        shots = point["trials"] + point.get("discards", 0)
        times = (time for decoder in self._document.get("decoders", []) for time in decoder["points"])
        identity = json.dumps([self._document["experiment"], point], sort_keys=True)
        return _sinter().TaskStats(
            strong_id=hashlib.sha256(identity.encode()).hexdigest(),
            decoder=_wording.without_keys(point["series"], own),
            json_metadata={key: value for key, value in known.items() if value is not None} | own,
            shots=shots,
            errors=point["failures"],
            discards=point.get("discards", 0),
            seconds=shots * sum(time.get("secondsPerShot", 0) for time in times if time["index"] == point["index"]),
        )


def _sinter() -> Any:
    try:
        import sinter
    except ImportError as missing:
        raise ImportError("This needs sinter. Install it with `pip install sinter`.") from missing
    return sinter
