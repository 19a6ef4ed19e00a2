package dev.quilt.service.experiments.recorded;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.noise.ErrorModel;
import dev.quilt.engine.stim.ShotFormat;
import dev.quilt.service.models.scenario.RecordedShots;
import dev.quilt.service.web.access.Caller;
import dev.quilt.service.web.limits.Limits;
import dev.quilt.service.web.problem.Labels;
import dev.quilt.service.web.problem.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Stores files of shots once, checks that they fit their model and each other, and plays them back. */
@Service
public class Recordings {
    private static final Logger LOG = LoggerFactory.getLogger(Recordings.class);
    private static final Pattern ID = Pattern.compile("[0-9a-f]{64}");
    private static final int MAX_SERIES_LENGTH = 200;

    private final RecordingTable table;
    private final Limits limits;

    record Upload(Recording recording, boolean isNew) {}

    /** How many recordings were deleted, and their size. */
    public record Deletion(int deleted, long bytes) {}

    Recordings(RecordingTable table, Limits limits) {
        this.table = table;
        this.limits = limits;
    }

    /** The length of the file is negative, and its shots are 0, if the client did not declare them. */
    Upload upload(
            InputStream file,
            long length,
            long shots,
            ShotFormat format,
            Holds holds,
            ErrorModel model,
            @Nullable String name,
            Caller caller)
            throws IOException {
        String title = Objects.requireNonNullElse(name, "The file");
        int bits = holds.bitsIn(model);
        if (bits == 0) {
            throw Refusal.invalid(title + " cannot be read, because its model has " + holds.count(bits) + ".");
        }
        long maxFileBytes = limits.recordingSize().toBytes();
        long declared = Math.min(shots, Integer.MAX_VALUE) * Recording.bytesPerShot(bits);
        requireSmallEnough(title, Math.max(declared, leastPackedBytes(format, length, bits)), maxFileBytes);
        try (var packed =
                PackedShots.read(file, format, holds, bits, bytes -> requireSmallEnough(title, bytes, maxFileBytes))) {
            boolean isNew = table.insert(packed, name, caller.name(), this::requireRoom);
            return new Upload(get(packed.id()), isNew);
        } catch (InvalidInputException e) {
            // A client that is still sending cannot read the answer.
            file.transferTo(OutputStream.nullOutputStream());
            throw Refusal.invalid("%s is not a %s file of the model's %s. %s"
                    .formatted(title, format, holds.count(bits), e.getMessage()));
        }
    }

    /** What a file's length tells of its size as b8, so that one which is too large is refused unread. */
    public static long leastPackedBytes(ShotFormat format, long length, int bits) {
        return switch (format) {
            case B8, PTB64 -> length;
            case ZERO_ONE -> length / (bits + "\r\n".length()) * Recording.bytesPerShot(bits);
            case R8, HITS, DETS -> 0;
        };
    }

    public static void requireSmallEnough(String file, long packedBytes, long limit) {
        if (packedBytes > limit) {
            throw Refusal.tooLarge(("%s is past the limit of %d bytes for a file of shots, counted in the b8 format."
                            + " Raise QUILT_LIMITS_RECORDING_SIZE on the server, or split the file.")
                    .formatted(file, limit));
        }
    }

    private void requireRoom(long bytes) {
        long limit = limits.recordingStorage().toBytes();
        if (bytes > limit) {
            throw Refusal.tooLarge(("The recorded shots would take %d bytes in all, past the limit of %d. Delete some"
                            + " recordings, or raise QUILT_LIMITS_RECORDING_STORAGE on the server.")
                    .formatted(bytes, limit));
        }
    }

    /**
     * The shots that these files hold, if they all fit the model and have as many shots as each other.
     *
     * @param parity takes only the shots with even (0) or odd (1) numbers
     */
    public RecordedShots check(RecordedFiles files, ErrorModel model, @Nullable Integer parity) {
        Recording events =
                Refusal.at("detectionEvents", () -> fitting(files.detectionEvents(), Holds.DETECTION_EVENTS, model));
        Refusal.at("observables", () -> flipsBeside(events, files.observables(), model));
        files.predictionsByName().forEach((name, id) -> {
            Labels.check("predictions", name, MAX_SERIES_LENGTH);
            Refusal.at("predictions." + name, () -> flipsBeside(events, String.valueOf(id), model));
        });
        long shots = parity == null ? events.shots() : (events.shots() + 1 - parity) / 2;
        if (shots == 0) {
            throw Refusal.invalid("the model was fitted on the only shot");
        }
        return new RecordedShots(events.id(), files.observables(), shots, parity);
    }

    private Recording flipsBeside(Recording events, String id, ErrorModel model) {
        Recording flips = fitting(id, Holds.OBSERVABLES, model);
        if (flips.shots() != events.shots()) {
            throw Refusal.invalid(("has %d shots, but the detection events have %d shots of %s. One of the files is"
                            + " cut short, or belongs to another run or model")
                    .formatted(flips.shots(), events.shots(), events.holds().count(events.bits())));
        }
        return flips;
    }

    private Recording fitting(String id, Holds holds, ErrorModel model) {
        Recording recording = find(id).orElseThrow(() -> Refusal.invalid(missing(id)));
        if (recording.holds() != holds || recording.bits() != holds.bitsIn(model)) {
            throw Refusal.invalid("%s holds %s in each shot, but must hold the model's %s"
                    .formatted(
                            recording.title(),
                            recording.holds().count(recording.bits()),
                            holds.count(holds.bitsIn(model))));
        }
        return recording;
    }

    public Playback play(RecordedShots shots) {
        return new Playback(shots, id -> new RecordingCursor(table, get(id)));
    }

    Recording get(String id) {
        return find(id).orElseThrow(() -> Refusal.notFound(missing(id)));
    }

    RecordingPage page(int page, int size) {
        return new RecordingPage(
                table.newestFirst(page, size),
                page,
                size,
                table.count(),
                table.bytes(),
                limits.recordingStorage().toBytes(),
                limits.recordingSize().toBytes());
    }

    /** Returns false if the recording stays, because others uploaded it too. */
    boolean delete(String id, Caller caller) {
        Recording recording = get(id);
        if (table.removeCoOwner(id, caller.name())) {
            return false;
        }
        caller.requireOwner(recording.owner(), "recording " + id);
        table.firstExperimentUsing(id).ifPresent(experiment -> {
            throw Refusal.conflict(
                    "This recording is used by experiment " + experiment + ". Delete what uses it first.");
        });
        table.delete(id);
        LOG.info("{} deleted recording {}", Refusal.quote(caller.name()), id);
        return true;
    }

    Deletion deleteUnused(Caller caller) {
        int deleted = 0;
        long bytes = 0;
        for (Recording recording : table.ownedBy(caller.name())) {
            if (table.firstExperimentUsing(recording.id()).isEmpty() && delete(recording.id(), caller)) {
                deleted++;
                bytes += recording.bytes();
            }
        }
        return new Deletion(deleted, bytes);
    }

    private Optional<Recording> find(String id) {
        return Optional.of(id).filter(ID.asMatchPredicate()).flatMap(table::find);
    }

    private static String missing(String id) {
        return "There is no recording " + Refusal.quote(id) + ". Upload it to /api/v1/recordings.";
    }
}
