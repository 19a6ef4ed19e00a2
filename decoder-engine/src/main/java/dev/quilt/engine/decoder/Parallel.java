package dev.quilt.engine.decoder;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs tasks side by side without ever waiting for an executor to start one. */
final class Parallel {
    /** The others usually end within this time, and waking from sleep could take about as long. */
    private static final long SPIN_NANOS = 1_000_000;

    private Parallel() {}

    /** Returns, or throws, only when all tasks have ended, because they share the caller's scratch state. */
    static void runAll(List<Runnable> tasks, Executor executor) {
        List<Once> all = tasks.stream().map(Once::new).toList();
        for (Once task : all.subList(1, all.size())) {
            try {
                executor.execute(task);
            } catch (RejectedExecutionException full) {
                break;
            }
        }
        all.forEach(Once::run);
        var allEnded =
                CompletableFuture.allOf(all.stream().map(task -> task.ended).toArray(CompletableFuture<?>[]::new));
        for (long start = System.nanoTime(); !allEnded.isDone() && System.nanoTime() - start < SPIN_NANOS; ) {
            Thread.onSpinWait();
        }
        allEnded.join();
    }

    /** A task that belongs to whichever thread comes first. */
    private static final class Once implements Runnable {
        private final Runnable task;
        private final AtomicBoolean taken = new AtomicBoolean();
        private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

        Once(Runnable task) {
            this.task = task;
        }

        @Override
        public void run() {
            if (taken.compareAndSet(false, true)) {
                try {
                    task.run();
                    ended.complete(true);
                } catch (RuntimeException | Error failure) {
                    ended.completeExceptionally(failure);
                }
            }
        }
    }
}
