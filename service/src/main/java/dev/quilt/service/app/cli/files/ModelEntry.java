package dev.quilt.service.app.cli.files;

import dev.quilt.service.experiments.recorded.RecordedFiles;
import dev.quilt.service.experiments.store.ExperimentSpec.LabelledModel;
import dev.quilt.service.models.labels.FileLabels;
import dev.quilt.service.models.scenario.Length;
import dev.quilt.service.web.problem.Refusal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * An entry of a spec's models as the command line takes it: a stored model, or files.
 *
 * @param file a path, a folder or a glob. The files' names give whichever labels the entry leaves out.
 * @param recorded paths, or the ids of stored recordings
 */
public record ModelEntry(
        @Nullable String model,
        @Nullable String file,
        @Nullable Integer distance,
        @Nullable Double errorRate,
        @Nullable Length rounds,
        @Nullable ObjectNode metadata,
        @Nullable RecordedFiles recorded,
        @Nullable List<Integer> postselectedDetectors,
        @Nullable List<Integer> postselectedObservables) {

    public ModelEntry {
        if ((model == null) == (file == null)) {
            throw Refusal.invalid("needs either a model or a file");
        }
        if (model != null && (distance == null || (errorRate == null && recorded == null))) {
            throw Refusal.invalid(distance == null ? "distance" : "errorRate", "needs a value");
        }
    }

    public ModelEntry(
            @Nullable String model,
            @Nullable String file,
            @Nullable Integer distance,
            @Nullable Double errorRate,
            @Nullable Length rounds,
            @Nullable ObjectNode metadata) {
        this(model, file, distance, errorRate, rounds, metadata, null, null, null);
    }

    /** The entry for one model, with the labels of its file or folder in place of those that are left out. */
    ModelEntry labelled(FileLabels named, @Nullable RecordedFiles shots) {
        Integer d = named.distance();
        Double p = errorRate != null ? errorRate : named.errorRate();
        if (d == null && shots != null) {
            throw Refusal.invalid("neither its name nor a properties.yml gives a distance. Name the folder like d5_r15,"
                    + " or give --distance, or in a spec file distance");
        }
        if (d == null || (p == null && shots == null)) {
            throw Refusal.invalid("its name gives no " + (d == null ? "distance" : "error rate")
                    + ". Name it like d=5,p=0.001,r=15.stim, or give --distance and --error-rate, or in a spec file"
                    + " distance and errorRate");
        }
        Integer namedRounds = named.rounds();
        Length r = rounds != null || namedRounds == null ? rounds : Length.of(namedRounds);
        ObjectNode keys = metadata == null ? named.metadata() : named.metadata().setAll(metadata);
        return new ModelEntry(
                model,
                file,
                d,
                p,
                r,
                keys.isEmpty() ? null : keys,
                shots,
                postselectedDetectors,
                postselectedObservables);
    }

    /** As a server takes it, once the files have these ids. */
    LabelledModel stored(String id, @Nullable RecordedFiles recordings) {
        return new LabelledModel(
                id,
                Objects.requireNonNull(distance),
                errorRate,
                rounds,
                metadata,
                recordings,
                postselectedDetectors,
                postselectedObservables);
    }
}
