package dev.quilt.service.experiments.recorded;

import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.sampling.Shots;
import dev.quilt.service.models.scenario.RecordedShots;
import java.util.function.Function;

/** The recorded shots of a scenario, for one thread to decode. */
public final class Playback implements Shots {
    private final RecordedShots shots;
    private final Function<String, RecordingCursor> open;
    private final RecordingCursor detectionEvents;
    private final RecordingCursor observables;
    private long shot;

    Playback(RecordedShots shots, Function<String, RecordingCursor> open) {
        this.shots = shots;
        this.open = open;
        detectionEvents = open.apply(shots.detectionEvents());
        observables = open.apply(shots.observables());
    }

    @Override
    public void load(long next) {
        shot = shots.positionOf(next);
    }

    @Override
    public IndexList defects() {
        return detectionEvents.at(shot).defects();
    }

    @Override
    public long[] observables() {
        return observables.at(shot).observables();
    }

    /** A decoder that answers with what a recording predicts for the current shot. */
    public DecoderSpec.Graphless decoderThatPredicted(String recording) {
        return (model, executor, threads) -> {
            RecordingCursor predictions = open.apply(recording);
            return (defects, changes, solution) -> {
                long[] predicted = predictions.at(shot).observables();
                System.arraycopy(predicted, 0, solution.observables(), 0, predicted.length);
            };
        };
    }
}
