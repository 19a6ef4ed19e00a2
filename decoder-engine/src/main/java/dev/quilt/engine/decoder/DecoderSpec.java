package dev.quilt.engine.decoder;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.graph.DecodingGraph;
import java.util.List;
import java.util.concurrent.Executor;

/** The choice of a decoder, with its lengths in whole layers. */
public sealed interface DecoderSpec {
    /** As {@code maxRounds}: go on until no defect is left, which takes about log2(d / a) rounds at most. */
    int NO_ROUND_LIMIT = Integer.MAX_VALUE;

    /** Exact matching on the whole graph. */
    record Mwpm() implements DecoderSpec {}

    /**
     * The paper's Algorithm 1 on one target.
     *
     * @param origin the target's lowest corner; an axis that is left out starts at 0
     */
    record Patch(int a, int b, List<Integer> origin) implements DecoderSpec {
        public Patch {
            requireValid(a, b, 1);
            origin = List.copyOf(origin);
        }
    }

    /** The paper's Algorithm 2, which never takes a commit back. */
    record Composite(int a, int b, Schedule schedule, int maxRounds) implements DecoderSpec {
        public Composite {
            requireValid(a, b, maxRounds);
        }

        public Composite(int a, int b) {
            this(a, b, Schedule.CHECKERBOARD, NO_ROUND_LIMIT);
        }
    }

    /** Independent tiles on the original syndrome, which solve again with longer lengths where they disagree. */
    record Revising(int a, int b, int maxRounds) implements DecoderSpec {
        public Revising {
            requireValid(a, b, maxRounds);
        }

        public Revising(int a, int b) {
            this(a, b, NO_ROUND_LIMIT);
        }
    }

    /**
     * A decoder that runs on the calling thread.
     *
     * @throws InvalidInputException if it needs windows and the graph has no coordinates
     */
    default Decoder newDecoder(DecodingGraph graph) {
        return newDecoder(graph, Runnable::run, 1);
    }

    /**
     * A decoder that spreads independent patches over the calling thread and {@code threads - 1} tasks, with the same
     * result as on one. A busy executor delays nothing: the caller takes over what it has not started.
     */
    default Decoder newDecoder(DecodingGraph graph, Executor executor, int threads) {
        if (threads < 1) {
            throw new InvalidInputException("A decoder needs at least one thread, but got " + threads);
        }
        if (this instanceof Patch patch) {
            return new PatchDecoder(graph, patch);
        }
        if (this instanceof Composite composite) {
            return new CompositeDecoder(graph, composite, new Crew(graph, executor, threads));
        }
        if (this instanceof Revising revising) {
            return new RevisingDecoder(graph, revising, new Crew(graph, executor, threads));
        }
        return new GlobalDecoder(graph);
    }

    private static void requireValid(int a, int b, int maxRounds) {
        Geometry.requireValid(a, b);
        if (maxRounds < 1) {
            throw new InvalidInputException("maxRounds must be at least 1, but got " + maxRounds);
        }
    }
}
