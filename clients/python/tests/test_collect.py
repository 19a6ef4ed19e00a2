"""`collect` and its results, against sinter and against counts made here."""

import pickle
from functools import partial

import matplotlib
import numpy as np
import pymatching
import pytest
import sinter
import stim
from circuits import REPETITION, SURFACE, memory, model_of
from matplotlib.figure import Figure

import quiltqec
from quiltqec._wording import interval

matplotlib.use("agg")


@pytest.fixture(scope="module")
def collect(client):
    return partial(quiltqec.collect, client=client, progress=False, seed=1)


def task(d, p=0.05, code=REPETITION, **more):
    return sinter.Task(circuit=memory(code, d, p), json_metadata={"d": d, "p": p, "r": d}, **more)


def counts(results):
    return {(point["series"], point["distance"]): (point["shots"], point["failures"]) for point in results.points()}


def agree(first, second, shots):
    return abs(first - second) < 4.5 * np.sqrt((first + second) * (1 - (first + second) / (2 * shots)))


def test_tasks_bring_their_decoders_and_shots(collect):
    options = sinter.CollectionOptions(max_shots=300)
    tasks = [task(3, decoder=name, collection_options=options) for name in ("pymatching", "quilt-correlated")]

    assert [(point["series"], point["shots"]) for point in collect(tasks).points()] == [
        ("mwpm", 300),
        ("correlated", 300),
    ]
    with pytest.raises(ValueError, match="differ in max_shots"):
        collect([*tasks, task(5)])


def test_unlabelled_circuits_get_their_distance_and_are_not_fitted_together(collect):
    results = collect([memory(REPETITION, 3, 0.05), memory(REPETITION, 5, 0.1)], shots=2000)

    assert [point["distance"] for point in results.points()] == [3, 5]
    assert len({point["series"] for point in results.points()}) == 2


def test_results_survive_a_file_and_become_sinters_stats(collect, tmp_path):
    tasks = [task(d) for d in (3, 5)] + [task(3)]
    for one, basis in zip(tasks, ["X", "X", "Z, rotated"], strict=True):
        one.json_metadata["b"] = basis
    results = collect(tasks, shots=3000)
    results.save(tmp_path / "results.json")
    results.save(tmp_path / "results.csv")

    loaded = [quiltqec.load(tmp_path / name) for name in ("results.json", "results.csv")]

    assert (loaded[0].points(), loaded[0].fits()) == (results.points(), results.fits())
    assert counts(loaded[1]) == counts(results)
    for same in (results, *loaded, pickle.loads(pickle.dumps(results))):
        stats = same.to_sinter()
        assert [(s.decoder, s.shots, s.errors) for s in stats] == [
            ("mwpm", 3000, p["failures"]) for p in results.points()
        ]
        assert all(
            s.seconds > 0 and s.json_metadata.items() >= t.json_metadata.items()
            for s, t in zip(stats, tasks, strict=True)
        )


def test_an_edited_csv_still_becomes_sinters_stats(tmp_path):
    row = sinter.TaskStats("id", "ours", {"d": 3, "p": 0.01}, shots=1000, errors=20).to_csv_line()
    (tmp_path / "stats.csv").write_text(f"{sinter.CSV_HEADER}\n,,,,,,,\n{row.replace('1000,', '1000.0,')}\n  \n")

    assert [(s.decoder, s.shots, s.errors) for s in quiltqec.load(tmp_path / "stats.csv").to_sinter()] == [
        ("ours", 1000, 20)
    ]


def test_a_file_that_holds_no_results_is_refused_with_the_cause(tmp_path):
    (tmp_path / "other.json").write_text('{"points": 3}')

    with pytest.raises(ValueError, match=r"other\.json: is neither a sinter CSV nor results"):
        quiltqec.load(tmp_path / "other.json")


def test_a_run_that_grows_has_the_counts_of_one_whole_run(collect):
    first = collect(task(3), shots=500, name="growing", resume=True)
    collect(task(3), shots=10, name="growing, but another")

    whole = {"circuits": [task(3), task(5)], "shots": 2000, "decoders": ["mwpm", "correlated"]}
    grown = collect(**whole, name="growing", resume=True)

    assert grown.details()["id"] == first.details()["id"]
    assert counts(grown) == counts(collect(**whole))


def test_decoders_share_a_figure_and_get_a_ratio(collect):
    results = collect([task(d, 0.008, SURFACE) for d in (3, 5)], shots=3000, decoders=["mwpm", "correlated"])
    ax = Figure().subplots()

    assert results.plot("d", ax=ax) is ax.figure

    drawn = {tuple(xy) for curve in ax.containers for xy in curve.lines[0].get_xydata()}
    assert drawn == {(point["distance"], point["perRound"]["value"]) for point in results.points()}
    assert [text.get_text().split(":")[0] for text in ax.get_legend().texts] == ["mwpm", "correlated"]
    results.plot("d", ax=ax, series="mwpm")
    assert len({handle.get_color() for handle in ax.get_legend().legend_handles}) == 3
    plain, correlated = results.points()[2:]
    assert correlated["ratio"]["value"] == pytest.approx(correlated["failures"] / plain["failures"])
    assert f"correlated  2       {interval(results.decoders()[1]['ratio'])}  mwpm" in repr(results)


def test_an_estimate_is_drawn_hollow_and_never_becomes_counts(collect, tmp_path):
    results = collect([task(3, 0.02), task(7, 1e-4)], precision=0.4)
    results.save(tmp_path / "results.json")

    sampled, estimated = results.points()
    assert (sampled["method"], estimated["method"]) == ("direct", "splitting")
    faces = {c.lines[0].get_xdata()[0]: c.lines[0].get_mfc() for c in results.plot("d").axes[0].containers}
    assert [d for d, face in faces.items() if str(face) == "white"] == [7]
    for same in (results, quiltqec.load(tmp_path / "results.json")):
        with pytest.warns(UserWarning, match="splitting"):
            assert [(s.json_metadata["d"], s.errors) for s in same.to_sinter()] == [(3, sampled["failures"])]


def test_a_cut_on_the_gap_agrees_with_one_made_here(collect):
    shots, circuit = 10_000, memory(SURFACE, 3, 0.01)
    events, flips = circuit.compile_detector_sampler(seed=1).sample(shots, separate_observables=True)
    predictions, gaps = quiltqec.Decoder(circuit).decode_batch(events, return_gaps=True)
    results = collect(circuit, shots=shots, gaps=True)

    [cut] = results.postselected(gap=2)
    [line] = [line for line in results.plot().axes[0].lines if len(line.get_xdata()) > 1]

    assert agree(shots - cut["shots"], np.sum(gaps < 2), shots)
    assert agree(cut["failures"], np.sum((predictions != flips)[gaps >= 2]), shots)
    assert [cut["discarded"], cut["rate"]] in line.get_xydata().tolist()
    assert results.postselected(discard=cut["discarded"])[0]["shots"] == cut["shots"]


def test_postselected_tasks_have_sinters_discards_and_errors(collect):
    shots = 40_000
    circuit = memory(REPETITION, 3, 0.08) + stim.Circuit("X_ERROR(0.2) 9\nM 9\nOBSERVABLE_INCLUDE(1) rec[-1]")
    masks = [{"postselection_mask": np.uint8([0b110])}, {"postselected_observables_mask": np.uint8([0b10])}]
    masks.append(masks[0] | masks[1])
    tasks = [sinter.Task(circuit=circuit, json_metadata={"d": 3, "cut": k}, **mask) for k, mask in enumerate(masks)]

    ours = {stats.json_metadata["cut"]: stats for stats in collect(tasks, shots=shots).to_sinter()}

    for theirs in sinter.collect(tasks=tasks, num_workers=1, max_shots=shots, decoders=["pymatching"]):
        stats = ours[theirs.json_metadata["cut"]]
        assert stats.shots == theirs.shots
        assert agree(stats.discards, theirs.discards, shots)
        assert agree(stats.errors, theirs.errors, shots)


def test_recorded_shots_come_from_folders_and_arrays(collect, tmp_path):
    entries, expected = [], {}
    for rounds in (2, 6, 10):
        circuit = stim.Circuit.generated(REPETITION, distance=3, rounds=rounds, before_round_data_depolarization=0.1)
        events, flips = circuit.compile_detector_sampler(seed=rounds).sample(3000, separate_observables=True)
        predicted = pymatching.Matching(model_of(circuit)).decode_batch(events)
        expected[rounds] = int(np.sum(predicted != flips))
        folder = tmp_path / f"memory_r{rounds}"
        folder.mkdir()
        circuit.to_file(folder / "circuit_noisy.stim")
        (folder / "properties.yml").write_text(f"distance: 3\r\nrounds: {rounds} # cycles\r\nbasis: Z\r\n")
        packed = np.packbits(events, axis=1, bitorder="little")
        packed.tofile(folder / "detection_events.b8")
        np.savetxt(folder / "obs_flips_actual.01", flips, "%d")
        np.savetxt(folder / "obs_flips_predicted_by_mine.01", predicted, "%d")
        arrays = {"detectionEvents": packed if rounds == 6 else events, "observables": flips}
        arrays["predictions"] = {"mine": predicted.ravel()}
        entries.append({"model": circuit, "distance": 3, "rounds": rounds, "recorded": arrays})

    results = collect(tmp_path)

    for same in (results, collect(entries)):
        assert {(point["rounds"], point["failures"]) for point in same.points()} == set(expected.items())
        assert len(same.points()) == 6
    [axes] = results.plot().axes
    assert axes.get_xlabel() == "Rounds"
    assert [text.get_text().endswith("per round") for text in axes.get_legend().texts] == [True, True]
    with pytest.raises(ValueError, match="detectionEvents must have a row of 6 bits"):
        collect({**entries[0], "recorded": arrays})


def test_hyperedges_get_ensemble_unless_a_decoder_is_named(collect):
    model = stim.DetectorErrorModel("error(0.1) D0 D1 D2 L0\nerror(0.01) D0\nerror(0.01) D1\nerror(0.01) D2")
    entry = {"model": model, "distance": 3}

    [chosen], [named] = collect(entry, shots=1000).points(), collect(entry, shots=1000, decoders="mwpm").points()

    assert (chosen["series"], "caveats" in chosen) == ("ensemble", False)
    assert chosen["failures"] < 5 < 50 < named["failures"]
    assert "ensemble" in named["caveats"][0]
