package dev.quilt.engine.stim;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.internal.fold.FoldedModel;
import dev.quilt.engine.noise.ErrorModel;
import dev.quilt.engine.noise.ErrorModelBuilder;
import dev.quilt.engine.noise.NoiseModel;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Locale;
import java.util.function.LongConsumer;

/**
 * Reads Stim's detector error model ({@code .dem}) files. Each part of an error between {@code ^} separators is an
 * edge, parallel edges merge, and edges are numbered in the order of their detectors. A file that cannot be read in
 * full gets an {@link InvalidInputException} that names the line.
 */
public final class DetectorErrorModel {
    private DetectorErrorModel() {}

    /**
     * How large a model may be. A few lines can describe one that no memory holds.
     *
     * @param size instructions, arguments and targets in all, with every {@code repeat} unrolled
     */
    public record Limits(int detectors, int observables, long size) {
        public static final Limits DEFAULT = new Limits(DecodingGraph.MAX_NODES, 1 << 20, 200_000_000);

        void checkDetector(long detector, int line) {
            if (detector >= detectors) {
                throw new InvalidInputException(
                        "Line " + line + ": D" + detector + " is past the limit of " + detectors + " detectors.");
            }
        }

        void checkSize(double unrolledSize, int line) {
            if (unrolledSize > size) {
                throw new InvalidInputException("Line " + line + " takes the model past the limit of " + size
                        + " instructions, arguments and targets, counted with every repeat block unrolled.");
            }
        }
    }

    /** Whether a file holds a Stim circuit in place of a model, going by its first instruction that tells. */
    public static boolean isCircuit(InputStream file) throws IOException {
        BufferedReader lines = lines(file);
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String text = line.strip().toLowerCase(Locale.ROOT);
            if (!text.isEmpty() && !text.startsWith("#") && !text.startsWith("repeat")) {
                return text.split("\\W", 2)[0].matches(DemParser.CIRCUIT_INSTRUCTION);
            }
        }
        return false;
    }

    /**
     * Any model, decomposed or not. The caller closes the stream.
     *
     * @param reserve is told of the further bytes of heap that each step takes, and may throw to stop there
     */
    public static ErrorModel readModel(InputStream file, Limits limits, LongConsumer reserve) throws IOException {
        return readInto(ErrorModel.builder(), file, limits, reserve, true);
    }

    public static ErrorModel readModel(InputStream file, Limits limits) throws IOException {
        return readModel(file, limits, new Unmetered());
    }

    /** The model's graph alone, which takes much less memory to read. */
    public static DecodingGraph readGraph(InputStream file, Limits limits) throws IOException {
        return readInto(ErrorModel.builder().graphOnly(), file, limits, new Unmetered(), false)
                .graph();
    }

    /** The model, ready to be sampled. The parts of a decomposed error occur together. */
    public static NoiseModel read(InputStream file, Limits limits) throws IOException {
        return NoiseModel.of(readErrors(file, limits));
    }

    public static NoiseModel read(InputStream file, Limits limits, LongConsumer reserve) throws IOException {
        return NoiseModel.of(readErrors(file, limits, reserve, false));
    }

    /** As {@link #readModel}, but like all the readers of graphs it refuses a hyperedge. */
    public static ErrorModel readErrors(InputStream file, Limits limits) throws IOException {
        return readErrors(file, limits, new Unmetered(), false);
    }

    /** As {@link #readModel} if {@code dropHyperedges} is true. Otherwise it refuses a hyperedge. */
    public static ErrorModel readErrors(InputStream file, Limits limits, LongConsumer reserve, boolean dropHyperedges)
            throws IOException {
        return readInto(ErrorModel.builder(), file, limits, reserve, dropHyperedges);
    }

    private static ErrorModel readInto(
            ErrorModelBuilder model, InputStream file, Limits limits, LongConsumer reserve, boolean allowsHyperedges)
            throws IOException {
        var heap = new HeapEstimate(reserve);
        var parser = new DemParser(lines(file), limits, heap, allowsHyperedges);
        var interpreter = new DemInterpreter(limits, heap, model);
        for (DemInstruction instruction = parser.next(); instruction != null; instruction = parser.next()) {
            interpreter.run(instruction);
        }
        return interpreter.model(parser.observableCount());
    }

    /** For {@code RoundDecoder}, and no part of the API: the model as far as a window of so many rounds can see it. */
    public static FoldedModel readFolded(
            InputStream file, Limits limits, LongConsumer reserve, boolean dropHyperedges, int windowRounds)
            throws IOException {
        var heap = new HeapEstimate(reserve);
        var parser = new DemParser(lines(file), limits, heap, dropHyperedges);
        var interpreter = new DemInterpreter(limits, heap, ErrorModel.builder());
        var folder = new LoopFolder(interpreter, windowRounds);
        for (DemInstruction instruction = parser.next(); instruction != null; instruction = parser.next()) {
            folder.run(instruction);
        }
        return new FoldedModel(interpreter.model(parser.observableCount()), folder.folds());
    }

    private static BufferedReader lines(InputStream file) throws IOException {
        return new BufferedReader(new InputStreamReader(TextInput.asAscii(file), UTF_8));
    }

    /** Not a lambda, whose first use would cost a short command a tenth of its time. */
    private static final class Unmetered implements LongConsumer {
        @Override
        public void accept(long bytes) {}
    }
}
