"""What a figure says besides its rates."""

import json

import pytest

from quiltqec._wording import interval

HEADER = "shots,errors,discards,seconds,decoder,strong_id,json_metadata"


@pytest.fixture(autouse=True)
def _no_window(monkeypatch):
    monkeypatch.setenv("MPLBACKEND", "agg")


@pytest.fixture
def imported(client, tmp_path):
    def read(*tasks):
        rows = [
            f'{shots},{errors},0,1,mwpm,{d},"'
            + json.dumps({"d": d, "p": 0.001, "r": 1, "quilt_caveats": caveats}).replace('"', '""')
            + '"'
            for d, shots, errors, caveats in tasks
        ]
        (tmp_path / "stats.csv").write_text("\n".join([HEADER, *rows]))
        return client.import_sinter_csv(tmp_path / "stats.csv")

    return read


def test_a_caveat_reaches_the_fits_the_export_and_the_figure_once(imported):
    experiment = imported(
        (3, 10**6, 9000, ["It lacks 12 errors."]), (5, 10**6, 3000, ["It lacks 1,400 errors."]), (7, 0, 0, [])
    )
    merged = "It lacks 12\N{EN DASH}1,400 errors."

    [fit] = [fit for fit in experiment.fits() if "lambda" in fit]
    [axes] = experiment.plot().axes

    assert fit["caveats"] == [merged, "The run is partial: some points have no shots."]
    assert "It lacks 1,400 errors." in experiment.results_csv()
    assert axes.get_ylabel() == "Logical error rate per round"
    assert axes.texts[-1].get_text().splitlines()[:2] == [f"Caveat: {caveat}" for caveat in fit["caveats"]]


def test_even_and_odd_distances_that_disagree_get_a_line_each(imported):
    errors = {3: 60000, 4: 90000, 5: 6000, 6: 18000}

    [axes] = imported(*[(d, 10**8, count, []) for d, count in errors.items()]).plot().axes

    [label] = [text.get_text() for text in axes.get_legend().texts]
    odd, even = label.splitlines()
    assert float(odd.split()[5]) == pytest.approx(10, rel=0.001)
    assert odd.endswith("odd $d$")
    assert float(even.split()[2]) == pytest.approx(5, rel=0.001)
    assert even.endswith("even $d$")


@pytest.mark.parametrize(
    ("ends", "text"),
    [
        ((3.41592, 3.2511, 3.6049), "3.42 [3.25, 3.60]"),
        ((3.41592, 2.7511, 4.2049), "3.4 [2.8, 4.2]"),
        ((0.103174, 0.103091, 0.103262), "0.10317 [0.10309, 0.10326]"),
        ((8.333e-4, 3.56e-4, 1.949e-3), "0.00083 [0.00036, 0.00195]"),
        ((8.333e-6, 3.56e-6, 1.949e-5), "8.3e-06 [3.6e-06, 1.95e-05]"),
        ((1.234e-12, 0, 1), "1.2e-12 [0, 1]"),
        ((0, 0, 0.003827), "0 [0, 0.0038]"),
    ],
)
def test_a_number_has_the_digits_that_its_interval_supports(ends, text):
    assert interval(dict(zip(("value", "low", "high"), ends, strict=True))) == text
