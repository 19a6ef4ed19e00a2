package dev.quilt.service.models.uploads;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.noise.ErrorModel;
import dev.quilt.engine.noise.NoiseModel;
import dev.quilt.engine.stim.DetectorErrorModel;
import dev.quilt.engine.streaming.RoundDecoder;
import dev.quilt.service.models.cache.GraphCache;
import dev.quilt.service.models.cache.PendingModel;
import dev.quilt.service.models.circuit.ExclusiveChannels;
import dev.quilt.service.models.circuit.ModelFile;
import dev.quilt.service.models.scenario.Scenario;
import dev.quilt.service.web.access.Caller;
import dev.quilt.service.web.json.Documents;
import dev.quilt.service.web.limits.GrowingReservation;
import dev.quilt.service.web.limits.Limits;
import dev.quilt.service.web.limits.WorkingMemory;
import dev.quilt.service.web.problem.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;

/** Stores models under their content hash, and builds them again when the cache has let them go. */
@Service
public class Models {
    private static final Logger LOG = LoggerFactory.getLogger(Models.class);
    private static final Pattern ID = Pattern.compile("[0-9a-f]{64}");
    private static final int MAX_OBSERVABLES = 1 << 20;

    /** The driver's hexadecimal text, the bytes, and a long line's characters. */
    private static final int SOURCE_COPIES = 4;

    /** The text and the arrays that are parsed from it. */
    private static final int JSON_EXPANSION = 16;

    /** Its buffer is longer than the edges of any ordinary memory. */
    private static final DecoderSpec.Sliding ANY_WINDOW = new DecoderSpec.Sliding(1, 16);

    private final ModelTable table;
    private final GraphCache cache;
    private final WorkingMemory memory;

    private final DetectorErrorModel.Limits modelLimits;
    private final Documents json;

    record Upload(ModelSummary model, boolean isNew) {}

    private record CacheKey(String id) {}

    Models(ModelTable table, GraphCache cache, WorkingMemory memory, Limits limits) {
        this.table = table;
        this.cache = cache;
        this.memory = memory;

        int detectors = (int) Math.min(limits.nodes(), DecodingGraph.MAX_NODES);
        this.modelLimits = new DetectorErrorModel.Limits(detectors, MAX_OBSERVABLES, limits.modelSize());
        this.json = Documents.json(limits.jsonDepth());
    }

    Upload upload(ModelFile file, String owner) {
        String id = DigestUtils.sha256Hex(file.content());
        boolean isNew = table.summary(id, null).isEmpty() && store(id, file.content(), owner);
        table.addOwner(id, owner);
        table.completeOrigin(id, file);
        return new Upload(table.summary(id, file.name()).orElseThrow(() -> missing(id)), isNew);
    }

    private boolean store(String id, byte[] source, String owner) {
        try {
            return storeUnrolled(id, source, owner);
        } catch (InvalidInputException | Refusal refusal) {
            if (refusal instanceof Refusal other && other.status() != HttpStatus.CONTENT_TOO_LARGE) {
                throw refusal;
            }
            return table.insert(id, source, countsWithoutUnrolling(source).orElseThrow(() -> refusal), owner);
        }
    }

    /** A memory that is too long to unroll is still worth storing if the sliding decoder can read it. */
    private Optional<ModelCounts> countsWithoutUnrolling(byte[] source) {
        try (GrowingReservation reservation = memory.growing()) {
            return ModelCounts.of(roundDecoder(source, ANY_WINDOW, reservation));
        } catch (InvalidInputException unreadable) {
            return Optional.empty();
        }
    }

    private boolean storeUnrolled(String id, byte[] source, String owner) {
        try (GrowingReservation reservation = memory.growing()) {
            Model model = build(source, reservation);
            if (model.errors().detectorCount() == 0 && model.errors().observableCount() == 0) {
                throw Refusal.invalid("The model is empty: it has no detector and no observable.");
            }
            boolean isNew = table.insert(id, source, ModelCounts.of(model.errors()), owner);
            cache.get(new CacheKey(id), Model.class, () -> model, Model::bytes);
            return isNew;
        }
    }

    void delete(String id, Caller caller) {
        if (table.removeCoOwner(summary(id).id(), caller.name())) {
            LOG.info("{} gave up model {}, which others still own", Refusal.quote(caller.name()), id);
            return;
        }
        caller.requireOwner(summary(id).owner(), "model " + id);
        List<Long> users = table.experimentsUsing(id);
        if (!users.isEmpty()) {
            String others = users.size() == 1 ? "" : " and " + (users.size() - 1) + " more";
            throw Refusal.conflict(
                    "This model is used by experiment " + users.get(0) + others + ". Delete what uses it first.");
        }
        table.delete(id);
        cache.forget(new CacheKey(id));
        LOG.info("{} deleted model {}", Refusal.quote(caller.name()), id);
    }

    ModelSummary summary(String id) {
        return wellFormed(id).flatMap(known -> table.summary(known, null)).orElseThrow(() -> missing(id));
    }

    byte[] source(String id, LongConsumer reserve) {
        reserve.accept(
                SOURCE_COPIES * wellFormed(id).flatMap(table::sourceBytes).orElseThrow(() -> missing(id)));
        return table.source(id);
    }

    /** Refuses if the memory to build the model is not free. */
    public Model get(String id) {
        try (GrowingReservation reservation = memory.growing()) {
            return cache.get(
                    new CacheKey(id), Model.class, () -> build(source(id, reservation), reservation), Model::bytes);
        } catch (InvalidInputException pastALimit) {
            throw Refusal.invalid(pastALimit.getMessage() + " Only batches with the sliding decoder do not unroll it.");
        }
    }

    /** The detectors of a model that {@link #roundDecoder} reads, and 0 for a check matrix. */
    public int foldableDetectors(String id) {
        ModelSummary summary = summary(id);
        return summary.format() == ModelFormat.DETECTOR_ERROR_MODEL ? summary.detectors() : 0;
    }

    /** Reads a detector error model afresh, without unrolling its loops. */
    public RoundDecoder roundDecoder(String id, DecoderSpec.Sliding spec, LongConsumer reserve) {
        return roundDecoder(source(id, reserve), spec, reserve);
    }

    private RoundDecoder roundDecoder(byte[] source, DecoderSpec.Sliding spec, LongConsumer reserve) {
        try {
            return RoundDecoder.read(new ByteArrayInputStream(source), modelLimits, reserve, true, spec);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The noise model of a scenario, whether it is built in or uploaded. */
    public PendingModel<NoiseModel> of(Scenario scenario) {
        String id = scenario.model();
        if (id == null) {
            return cache.model(scenario.memory(), scenario.channel());
        }
        NoiseModel model = noiseModel(id);
        return PendingModel.built(model, model.errors(), model.bytes());
    }

    /**
     * Refuses as bad input if no model has this id, or if it has no probabilities to sample from. Refuses as busy if it
     * must be built and the memory for that is not free.
     */
    public NoiseModel noiseModel(String id) {
        NoiseModel noise;
        try {
            // Another server may have deleted a model that is still in this one's cache.
            noise = get(summary(id).id()).noise();
        } catch (Refusal refusal) {
            // Here the id is a field of a spec, and not the route.
            throw refusal.status() == HttpStatus.NOT_FOUND
                    ? Refusal.invalid(String.valueOf(refusal.getMessage()))
                    : refusal;
        }
        if (noise == null) {
            throw Refusal.invalid("this check matrix has no probabilities to sample from. Upload it with them");
        }
        return noise;
    }

    /** What a model's origin adds to every point sampled from it. More may become known later. Empty for an unknown id. */
    public List<String> caveats(String id) {
        if (table.isUnexamined(id)) {
            examine(id);
        }
        return table.exclusiveChannels(id).map(ExclusiveChannels::caveats).orElse(List.of());
    }

    /** Earlier releases did not keep the circuit, so only the model can tell. */
    private void examine(String id) {
        try {
            boolean hasHeralds = HeraldSigns.appearIn(get(id).errors());
            table.recordExamination(id, hasHeralds ? ExclusiveChannels.SUSPECTED : ExclusiveChannels.UNKNOWN);
        } catch (Refusal unreadable) {
            // Stored points must stay readable. The next reading tries again.
            LOG.warn("Model {} could not be examined for heralded noise: {}", id, unreadable.getMessage());
        }
    }

    private Model build(byte[] source, LongConsumer reserve) {
        if (ModelFormat.of(source) == ModelFormat.CHECK_MATRIX) {
            reserve.accept((long) JSON_EXPANSION * source.length);
            return json.read(source, CheckMatrixUpload.class).build(modelLimits, reserve);
        }
        try {
            ErrorModel errors = DetectorErrorModel.readModel(new ByteArrayInputStream(source), modelLimits, reserve);
            return new Model(errors, NoiseModel.of(errors), new BitSet(), false);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static Optional<String> wellFormed(String id) {
        return Optional.of(id).filter(ID.asMatchPredicate());
    }

    private static Refusal missing(String id) {
        return Refusal.notFound("There is no model " + Refusal.quote(id) + ". Upload it to /api/v1/models.");
    }
}
