package dev.quilt.service.model;

import dev.quilt.service.limits.Limits;
import dev.quilt.service.limits.WorkingMemory;
import dev.quilt.service.problem.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** Working memory for something whose size shows only as it is built. It is reserved in steps, and freed at once. */
final class Meter implements LongConsumer, AutoCloseable {
    private static final long STEP = 1 << 20;

    private final WorkingMemory memory;
    private final long capacity;
    private final List<WorkingMemory.Reservation> reservations = new ArrayList<>();
    private long needed;
    private long reserved;

    Meter(WorkingMemory memory, Limits limits) {
        this.memory = memory;
        // The request's body holds some too. Past this share, trying again could never help.
        this.capacity = limits.workingMemoryBytes()
                - Math.min(
                        limits.workingMemoryBytes() / 2, 4 * limits.uploadSize().toBytes());
    }

    /** Reserves this many more bytes, or refuses. */
    @Override
    public void accept(long bytes) {
        needed += bytes;
        if (needed <= reserved) {
            return;
        }
        if (needed > capacity) {
            throw Refusal.tooLarge("This needs more than the %d MiB of working memory that one request may have."
                            .formatted(capacity >> 20)
                    + " Send less at a time, or give the server a larger heap.");
        }
        long more = Math.max(STEP, needed - reserved);
        reservations.add(memory.reserve(more));
        reserved += more;
    }

    @Override
    public void close() {
        reservations.forEach(WorkingMemory.Reservation::close);
    }
}
