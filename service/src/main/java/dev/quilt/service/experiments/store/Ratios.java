package dev.quilt.service.experiments.store;

import dev.quilt.engine.analysis.Estimate;
import dev.quilt.service.experiments.store.PairedRatio.Pair;
import dev.quilt.service.models.scenario.Scenario;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Compares each point of an experiment with its <em>reference</em>: that of the first decoder on the same shots. */
final class Ratios {
    private final Map<Place, TalliedPoint> first = new HashMap<>();

    private record Place(Scenario scenario, @Nullable PointMetadata metadata) {
        Place(PointDefinition point) {
            this(point.scenario(), point.metadata());
        }
    }

    Ratios(List<TalliedPoint> points) {
        points.stream()
                .filter(point -> point.definition().sampledWith() != null
                        && point.definition().method().countsShots())
                .forEach(point -> first.putIfAbsent(new Place(point.definition()), point));
    }

    Optional<TalliedPoint> referenceOf(TalliedPoint point) {
        return Optional.ofNullable(first.get(new Place(point.definition())))
                .filter(reference -> reference.index() != point.index());
    }

    @Nullable
    Estimate of(TalliedPoint point) {
        return referenceOf(point)
                .map(reference -> PairedRatio.of(point.measurement(), reference.measurement()))
                .orElse(null);
    }

    /** Over those of the points that share shots with their reference. */
    @Nullable
    Estimate pooled(List<TalliedPoint> points) {
        return PairedRatio.of(points.stream()
                .flatMap(point ->
                        referenceOf(point)
                                .flatMap(reference -> Pair.of(point.measurement(), reference.measurement()))
                                .stream())
                .toList());
    }
}
