package dev.quilt.service.experiments.store;

import dev.quilt.engine.analysis.Estimate;
import dev.quilt.engine.analysis.PerRound;
import dev.quilt.engine.decoder.Geometry;
import dev.quilt.engine.sampling.Tally;
import dev.quilt.service.decoding.catalogue.DecoderOptions;
import dev.quilt.service.decoding.catalogue.GeometrySpec;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** A point as the API shows it. A seed fixes every field. */
public record Point(
        int index,

        @Schema(description = "Names the decoder or geometry, the same at every distance and error rate")
        String series,

        int distance,
        double errorRate,

        @Schema(description = "Of measurement in one shot, where they are known") @Nullable
        Integer rounds,

        @Schema(description = "How many `perRound` takes a shot to have") @Nullable
        Integer observables,

        @Schema(description = "As it came with the model or the imported row") @Nullable
        ObjectNode metadata,

        @Nullable String model,
        @Nullable DecoderOptions decoder,
        @Nullable GeometrySpec geometry,
        @Nullable Integer a,
        @Nullable Integer b,

        @Schema(description = "Of the decoder and the sampling that gave the counts; absent if imported") @Nullable
        Revisions revisions,

        @Schema(description = "Absent for imported counts and matching ratios, and until it is chosen") @Nullable
        MethodName method,

        @Schema(description = "0 under splitting, which counts neither shots nor failures")
        long shots,

        @Schema(description = "Of splitting: the independent estimates whose mean is the rate") @Nullable
        Integer replicates,

        @Schema(description = "Of splitting, in all its replicates") @Nullable
        Long decodes,

        @Schema(description = "Shots that postselection removed; they are not among `shots`") @Nullable
        Long discards,

        @Schema(description = "Patches for a matching ratio, otherwise shots")
        long trials,

        long failures,

        @Schema(description = "The rate with its 95% interval; absent while nothing has been measured") @Nullable
        Estimate estimate,

        @Schema(description = "Warnings to show wherever this point's numbers are shown; absent if there are none")
        @Nullable
        List<String> caveats,

        @Schema(description = "The value of `estimate`. Without that it is 0 and means nothing")
        double rate,

        @Schema(description = "The lower end of the rate's 95% interval")
        double low,

        double high,

        @Schema(description = "The logical error rate per round, where `rounds` is known") @Nullable
        Estimate perRound,

        @Schema(description = "This rate over the first decoder's, on the same shots") @Nullable
        Estimate ratio,

        @Schema(description = "The fewest faults in any failing shot that was seen") @Nullable
        Integer lightestFailure,

        @Schema(description = "With `gaps`: the rate after each cut, by ascending gap") @Nullable
        List<GapCut> postselection,

        @Schema(description = "Shots that ended with residual defects")
        long unresolved,

        @Schema(description = "Element r counts the shots that took r rounds")
        List<Long> roundsHistogram,

        @Schema(description = "For `stitched`, element r counts the defects that still waited after r rounds") @Nullable
        List<Long> waiting,

        @Schema(description = "Nodes of all windows solved, summed over shots")
        long work,

        @Schema(description = "Nodes of each parallel step's largest window, summed over steps and shots")
        long depth,

        @Schema(description = "The decoding graph's size; 0 if imported")
        int nodes,

        @Schema(description = "The numbers of the first failed shots")
        List<Long> failedShots,

        @Schema(description = "Failures by shot number modulo 128; only on request") @Nullable
        List<Long> failuresByGroup) {

    /** An experiment's points, with their ratios. */
    public static List<Point> all(List<TalliedPoint> points, boolean withGroups) {
        var ratios = new Ratios(points);
        return points.stream()
                .map(point -> of(point, ratios.of(point), withGroups))
                .toList();
    }

    public static Point of(TalliedPoint point, boolean withGroups) {
        return of(point, null, withGroups);
    }

    private static Point of(TalliedPoint point, @Nullable Estimate ratio, boolean withGroups) {
        PointDefinition definition = point.definition();
        Geometry lengths = definition.lengths();
        Tally tally = point.tally();
        Estimate estimate = point.estimate();
        Estimate rate = estimate == null ? point.counts().rate() : estimate;
        boolean isSplit = !definition.method().numbersShots();
        Integer rounds = definition.rounds();
        Estimate perRound = rounds == null || !definition.method().countsShots() || estimate == null
                ? null
                : PerRound.of(rate, rounds, definition.observables());
        return new Point(
                point.index(),
                definition.series(),
                definition.scenario().distance(),
                definition.scenario().errorRate(),
                rounds,
                rounds == null ? definition.metadataOrNone().observables() : Integer.valueOf(definition.observables()),
                definition.metadataOrNone().ownKeys(),
                definition.scenario().model(),
                definition.decoder(),
                definition.geometry(),
                lengths == null ? null : lengths.a(),
                lengths == null ? null : lengths.b(),
                definition.sampledWith(),
                methodOf(point),
                point.counts().shots(),
                isSplit ? point.replicates().count() : null,
                isSplit ? point.decodes() : null,
                definition.discardsShots()
                        ? Long.valueOf(point.discards())
                        : definition.metadataOrNone().discards(),
                tally.trials(),
                tally.failures(),
                estimate,
                point.caveats().isEmpty() ? null : point.caveats(),
                rate.value(),
                rate.low(),
                rate.high(),
                perRound,
                ratio,
                point.lightestFailure(),
                GapCut.curve(tally),
                tally.unresolved(),
                tally.rounds(),
                tally.waiting(),
                tally.work(),
                tally.depth(),
                definition.scenario().nodes(),
                tally.failedShots(),
                withGroups ? tally.failuresByGroup() : null);
    }

    private static @Nullable MethodName methodOf(TalliedPoint point) {
        PointDefinition definition = point.definition();
        if (definition.sampledWith() == null) {
            return definition.metadataOrNone().estimate() == null ? null : MethodName.SPLITTING;
        }
        return definition.method().isProvisional() && point.decodes() == 0 ? null : definition.method().shownAs;
    }
}
