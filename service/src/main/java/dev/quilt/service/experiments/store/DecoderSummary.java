package dev.quilt.service.experiments.store;

import dev.quilt.engine.analysis.Estimate;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How one series compares with the first decoder, and how fast it is. Times are not in points, which a seed fixes. */
public record DecoderSummary(
        String series,

        @Schema(description = "The first decoder's series; absent for that itself") @Nullable
        String reference,

        @Schema(description = "This rate over the reference's, pooled over the points whose failures were counted")
        @Nullable
        Estimate ratio,

        @Schema(description = "On one thread, with a share of the sampling") @Nullable
        Double secondsPerShot,

        List<PointTime> points) {

    /** The time is absent where nothing was timed, as for a file of predictions, and for splitting, whose noise is raised. */
    public record PointTime(int index, @Nullable Double secondsPerShot) {}

    /** The answer of the API. */
    public record DecoderSummaryList(List<DecoderSummary> decoders) {}

    public static List<DecoderSummary> of(List<TalliedPoint> all) {
        var ratios = new Ratios(all);
        return all.stream()
                .collect(Collectors.groupingBy(
                        point -> point.definition().series(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(points -> of(points, ratios))
                .toList();
    }

    private static DecoderSummary of(List<TalliedPoint> points, Ratios ratios) {
        return new DecoderSummary(
                points.get(0).definition().series(),
                ratios.referenceOf(points.get(0))
                        .map(reference -> reference.definition().series())
                        .orElse(null),
                ratios.pooled(points),
                secondsPerShot(points),
                points.stream()
                        .map(point -> new PointTime(point.index(), secondsPerShot(List.of(point))))
                        .toList());
    }

    private static @Nullable Double secondsPerShot(List<TalliedPoint> points) {
        List<TalliedPoint> timed = points.stream()
                .filter(point -> point.tally().nanos() > 0
                        && point.tally().replicates() == null
                        && point.decodes() > 0
                        && point.definition().predictions() == null)
                .toList();
        double nanos =
                timed.stream().mapToDouble(point -> point.tally().nanos()).sum();
        return timed.isEmpty()
                ? null
                : nanos / 1e9 / timed.stream().mapToLong(TalliedPoint::decodes).sum();
    }
}
