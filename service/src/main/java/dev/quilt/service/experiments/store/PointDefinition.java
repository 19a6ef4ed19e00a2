package dev.quilt.service.experiments.store;

import dev.quilt.engine.decoder.Geometry;
import dev.quilt.engine.sampling.Postselection;
import dev.quilt.service.decoding.catalogue.DecoderOptions;
import dev.quilt.service.decoding.catalogue.GeometrySpec;
import dev.quilt.service.models.scenario.Noise;
import dev.quilt.service.models.scenario.Sampling;
import dev.quilt.service.models.scenario.Scenario;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one point measures. It is stored as JSON, so a component added later must be nullable.
 *
 * @param series names the decoder or geometry, the same at every distance and error rate
 * @param decoder as the spec gave it; absent for a matching ratio
 * @param geometry as the spec gave it; only for a matching ratio
 * @param lengths a and b at this distance and error rate; absent for a decoder that has none
 * @param metadata absent for a built-in code
 * @param revisions absent if they are the first, so that workers of earlier releases can read the point
 * @param predictions the recording that stands in for a decoder; absent for any other series
 * @param postselection absent if there is none
 * @param splitting absent unless the rate is estimated by splitting
 * @param pilotPrecision the precision for which the cheaper method is still to be chosen; absent once it is
 */
public record PointDefinition(
        Scenario scenario,
        String series,
        @Nullable DecoderOptions decoder,
        @Nullable GeometrySpec geometry,
        @Nullable Geometry lengths,
        @Nullable PointMetadata metadata,
        @Nullable Revisions revisions,
        @Nullable String predictions,
        @Nullable Postselection postselection,
        @Nullable Boolean splitting,
        @Nullable Double pilotPrecision) {

    public PointDefinition(
            Scenario scenario,
            String series,
            @Nullable DecoderOptions decoder,
            @Nullable GeometrySpec geometry,
            @Nullable Geometry lengths,
            @Nullable PointMetadata metadata) {
        this(scenario, series, decoder, geometry, lengths, metadata, null, null, null, null, null);
    }

    /** The same point, for this build to sample. */
    PointDefinition withCurrentRevisions() {
        Revisions current = currentRevisions();
        return measuredWith(current.equals(Revisions.FIRST) ? null : current, splitting, pilotPrecision);
    }

    PointDefinition withMethod(@Nullable Boolean newSplitting, @Nullable Double newPilotPrecision) {
        return measuredWith(revisions, newSplitting, newPilotPrecision);
    }

    PointDefinition bySplitting() {
        return withMethod(true, null).withCurrentRevisions();
    }

    PointDefinition measuredWith(@Nullable Revisions used, @Nullable Boolean isSplit, @Nullable Double pilot) {
        return new PointDefinition(
                scenario,
                series,
                decoder,
                geometry,
                lengths,
                metadata,
                used,
                predictions,
                postselection,
                isSplit,
                pilot);
    }

    public Method method() {
        if (geometry != null) {
            return Method.PATCHES;
        }
        if (scenario.recorded() != null) {
            return Method.RECORDED;
        }
        return splitting != null ? Method.SPLITTING : pilotPrecision != null ? Method.PILOT : Method.DIRECT;
    }

    public Postselection postselectionOrNone() {
        return Objects.requireNonNullElse(postselection, Postselection.NONE);
    }

    /** Whether postselection removes shots as they are counted. */
    public boolean discardsShots() {
        return postselection != null
                && !(postselection.detectors().isEmpty()
                        && postselection.observables().isEmpty());
    }

    private Sampling sampling() {
        return splitting != null ? Sampling.SPLITTING : Objects.requireNonNull(scenario.sampling());
    }

    /** The revisions that gave the counts, or null if they were imported. */
    public @Nullable Revisions sampledWith() {
        return scenario.sampling() == null ? null : Objects.requireNonNullElse(revisions, Revisions.FIRST);
    }

    /** The revisions with which this build would sample the point. */
    public Revisions currentRevisions() {
        int ofDecoder = predictions == null ? method().decoder(this).revision() : Revisions.FIRST.decoder();
        return new Revisions(ofDecoder, sampling().revision());
    }

    /** The revisions that it takes to add shots to this point, in words. */
    public List<String> needs() {
        Revisions used = Objects.requireNonNull(sampledWith());
        String ofSampling = Revisions.ofSampling(sampling(), used.sampling());
        return predictions != null
                ? List.of(ofSampling)
                : List.of(Revisions.ofDecoder(method().decoder(this).type(), used.decoder()), ofSampling);
    }

    /** Those of its {@link #needs} that this build does not have. */
    public List<String> missingRevisions() {
        Set<String> available = Revisions.available();
        return needs().stream().filter(need -> !available.contains(need)).toList();
    }

    public PointMetadata metadataOrNone() {
        return metadata == null ? PointMetadata.NONE : metadata;
    }

    /** The rounds of measurement in one shot, where they are known. */
    public @Nullable Integer rounds() {
        return scenario.rounds() != null ? scenario.rounds() : metadataOrNone().rounds();
    }

    /** How many observables a shot can get wrong. Imported counts that do not say are taken to have one. */
    public int observables() {
        return scenario.code() != null
                ? scenario.memory().code().observableCount() * (scenario.noise() == Noise.DEPOLARIZING ? 2 : 1)
                : Objects.requireNonNullElse(metadataOrNone().observables(), 1);
    }
}
