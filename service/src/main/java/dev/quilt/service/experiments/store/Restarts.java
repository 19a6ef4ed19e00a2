package dev.quilt.service.experiments.store;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Keeps the counts of two revisions apart, by starting a point over instead of adding to its older counts. */
@Component
class Restarts {
    private final PointRepository points;
    private final Sweep sweep;

    Restarts(PointRepository points, Sweep sweep) {
        this.points = points;
        this.sweep = sweep;
    }

    /**
     * Does nothing unless a series with an outdated point needs more shots. Then all outdated points start over, so
     * that no curve joins two revisions. The caller holds the row's lock.
     */
    void restartOutdatedPoints(ExperimentRow experiment, ExperimentSpec spec) {
        List<TalliedPoint> all = points.allOf(experiment.id());
        List<TalliedPoint> outdated = all.stream()
                .filter(point -> !point.definition().missingRevisions().isEmpty())
                .toList();
        Set<String> series =
                outdated.stream().map(point -> point.definition().series()).collect(Collectors.toSet());
        if (all.stream()
                .filter(point -> series.contains(point.definition().series()))
                .allMatch(StoppingRule.of(spec)::isReachedBy)) {
            return;
        }
        List<TalliedPoint> fresh = sweep.expand(spec).points();
        for (TalliedPoint point : outdated) {
            points.findByExperimentIdAndPosition(experiment.id(), point.index())
                    .orElseThrow()
                    .replace(fresh.get(point.index()));
        }
        String revisions = outdated.stream()
                .flatMap(point -> point.definition().missingRevisions().stream())
                .distinct()
                .collect(Collectors.joining(" and "));
        experiment.discardShots(
                outdated.stream().mapToLong(TalliedPoint::decodes).sum());
        experiment.annotate(List.of(
                "The points that were counted with %s (%d of %d) are sampled again from the start, because this version of Quilt would give other counts."
                        .formatted(revisions, outdated.size(), fresh.size())));
    }
}
