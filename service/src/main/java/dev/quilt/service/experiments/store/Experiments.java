package dev.quilt.service.experiments.store;

import dev.quilt.service.models.uploads.Models;
import dev.quilt.service.web.problem.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** Reads experiments and their points. */
@Service
public class Experiments {
    private final ExperimentRepository experiments;
    private final PointRepository points;
    private final Models models;

    Experiments(ExperimentRepository experiments, PointRepository points, Models models) {
        this.experiments = experiments;
        this.points = points;
        this.models = models;
    }

    public Optional<Experiment> find(long id) {
        return experiments.findById(id).map(ExperimentRow::view);
    }

    public Experiment get(long id) {
        return find(id).orElseThrow(() -> missing(id));
    }

    public List<TalliedPoint> points(long id) {
        // The status is read first, so that the points of an ended experiment are its final ones.
        Experiment experiment = get(id);
        return withCaveats(experiment, points.allOf(id));
    }

    public TalliedPoint point(long id, int index) {
        Experiment experiment = get(id);
        PointRow row = points.findByExperimentIdAndPosition(id, index)
                .orElseThrow(() -> Refusal.notFound("Experiment " + id + " has no point " + index + "."));
        return withCaveats(experiment, List.of(row.view())).get(0);
    }

    /** Adds the caveats that can change after a point was stored. */
    private List<TalliedPoint> withCaveats(Experiment experiment, List<TalliedPoint> stored) {
        Map<String, List<String>> byModel = new HashMap<>();
        return stored.stream()
                .map(point -> {
                    String model = point.definition().scenario().model();
                    return model == null ? point : point.withCaveats(byModel.computeIfAbsent(model, models::caveats));
                })
                .map(point -> point.withCaveats(point.replicates().caveats()))
                .map(point -> point.withCaveats(ofEarlyEnd(experiment, point)))
                .toList();
    }

    private static List<String> ofEarlyEnd(Experiment experiment, TalliedPoint point) {
        ExperimentSpec spec = experiment.spec();
        if (spec == null || experiment.status().isActive()) {
            return List.of();
        }
        StoppingRule rule = StoppingRule.of(spec);
        if (rule.isReachedBy(point)) {
            return rule.isImprecise(point)
                    ? List.of(
                            "The point reached its limit of shots or failures before it had the precision that was asked for.")
                    : List.of();
        }
        String ended = experiment.status() == Status.FAILED ? "failed" : "was cancelled";
        return List.of("The run is partial: it " + ended + " before every point had all its shots.");
    }

    static Refusal missing(long id) {
        return Refusal.notFound("There is no experiment " + id + ".");
    }
}
