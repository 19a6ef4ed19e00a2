package dev.quilt.service.experiments.fit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.quilt.engine.analysis.BufferChoice.MeasuredBuffer;
import dev.quilt.engine.analysis.BufferRule;
import dev.quilt.engine.analysis.MeasuredPoint;
import dev.quilt.engine.decoder.Geometry;
import dev.quilt.service.decoding.catalogue.AdaptiveSpec;
import dev.quilt.service.decoding.catalogue.BufferCalibration;
import dev.quilt.service.experiments.store.Experiment;
import dev.quilt.service.experiments.store.Experiments;
import dev.quilt.service.experiments.store.Kind;
import dev.quilt.service.experiments.store.Status;
import dev.quilt.service.experiments.store.TalliedPoint;
import dev.quilt.service.models.scenario.Scenario;
import dev.quilt.service.web.problem.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads matching-ratio experiments as calibrations of the buffer rule. */
@Service
class Calibrations implements BufferCalibration {
    private static final int CACHED_POINTS = 5000;

    /** Counts only grow, so their number tells one state of an experiment from the next. */
    private record Version(long experimentId, long shots) {}

    private final Experiments experiments;

    /** An adaptive sweep asks once for each point, and a client once for each decode. */
    private final Cache<Version, List<MeasuredPoint>> counts = Caffeine.newBuilder()
            .maximumWeight(CACHED_POINTS)
            .weigher((Version version, List<MeasuredPoint> points) -> points.size())
            .build();

    Calibrations(Experiments experiments) {
        this.experiments = experiments;
    }

    BufferRule rule(long experimentId, @Nullable Integer distance, double ratio) {
        return new BufferRule(points(experiments.get(experimentId)), distance, ratio);
    }

    int pointCount(long experimentId) {
        return experiments.get(experimentId).progress().points();
    }

    /** The buffer depends on ξ(p) and not on the code's size, so every distance gets that of the largest calibrated. */
    @Override
    public Geometry geometry(AdaptiveSpec adaptive, Scenario scenario) {
        List<MeasuredPoint> points = Refusal.at("calibration", () -> points(completed(adaptive.calibration())));
        Refusal.at("calibration", () -> requireSameNoise(adaptive.calibration(), scenario));
        MeasuredBuffer buffer = new BufferRule(points, null, adaptive.ratioOrDefault())
                .require(scenario.errorRate(), adaptive.toleranceOrDefault());
        return new Geometry(buffer.a(), buffer.b());
    }

    /** ξ belongs to one code under one noise. Of uploaded models, only that both are uploaded can be told. */
    private Scenario requireSameNoise(long calibration, Scenario decoded) {
        Scenario measured = experiments.point(calibration, 0).definition().scenario();
        if (!measured.family().equals(decoded.family())) {
            throw Refusal.invalid("experiment %d measured %s, which says nothing about %s"
                    .formatted(calibration, measured.family(), decoded.family()));
        }
        return measured;
    }

    private Experiment completed(long id) {
        Experiment experiment = experiments.find(id).orElseThrow(() -> Refusal.invalid("there is no experiment " + id));
        if (experiment.status() != Status.COMPLETED) {
            throw Refusal.invalid("experiment " + id + " is " + experiment.status() + ", not completed");
        }
        return experiment;
    }

    private List<MeasuredPoint> points(Experiment experiment) {
        if (experiment.kind() != Kind.MATCHING_RATIO) {
            throw Refusal.invalid("the buffer rule needs a matching-ratio experiment, but experiment " + experiment.id()
                    + " is " + experiment.kind());
        }
        return counts.get(
                new Version(experiment.id(), experiment.progress().shotsDone()),
                version -> experiments.points(experiment.id()).stream()
                        .map(TalliedPoint::measured)
                        .toList());
    }
}
