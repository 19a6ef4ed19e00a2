package dev.quilt.service.predict;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.matching.Matcher;
import dev.quilt.engine.stim.DetectorErrorModel;
import dev.quilt.engine.stim.ShotFormat;
import dev.quilt.engine.stim.ShotWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** One run of either command. The default formats are PyMatching's, which differ between the two. */
final class ShotDecoding {
    private static final String APPENDED = "--in_includes_appended_observables";

    private final Flags flags;
    private final Streams streams;
    private final DecodingGraph graph;
    private final Matcher matcher;

    ShotDecoding(Flags flags, Streams streams) throws IOException {
        this.flags = flags;
        this.streams = streams;
        InputStream model = streams.input("--dem");
        try {
            graph = DetectorErrorModel.readGraph(model, DetectorErrorModel.Limits.DEFAULT);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("--dem: " + e.getMessage(), e);
        }
        matcher = new Matcher(graph);
    }

    void predict() throws IOException {
        ShotFormat format = flags.format("--out_format", ShotFormat.ZERO_ONE);
        ShotFile events = events(ShotFormat.B8);
        ShotWriter predictions = format.writer(streams.output(), 0, graph.observableCount());
        streams.flushBeforeReading(predictions);
        var noDefects = new IndexList();
        try {
            while (events.next()) {
                predictions.write(noDefects, decode(events));
            }
        } catch (InvalidInputException refusal) {
            predictions.flush();
            throw refusal;
        }
        predictions.finish();
    }

    void countMistakes(PrintStream log) throws IOException {
        ShotFile events = events(ShotFormat.ZERO_ONE);
        boolean separateTruth = flags.has("--obs_in") && graph.observableCount() > 0;
        ShotFile truth = separateTruth ? truth() : events;
        long[] actual = truth.shots().observables();
        if (!flags.has("--obs_in") && !flags.has(APPENDED)) {
            log.println("Warning: without --obs_in or " + APPENDED + ", every true observable is taken to be 0.");
            actual = new long[graph.observableWords()];
        }
        OutputStream out = streams.output();

        long start = System.nanoTime();
        long mistakes = 0;
        while (events.next()) {
            if (separateTruth && !truth.next()) {
                throw endsEarly(truth, events);
            }
            mistakes += Arrays.equals(decode(events), actual) ? 0 : 1;
        }
        long micros = (System.nanoTime() - start) / 1000;
        long shots = events.shots().shot();
        boolean onlyPaddingLeft = truth.format() == ShotFormat.PTB64 && shots % Long.SIZE != 0;
        if (separateTruth && !onlyPaddingLeft && truth.next()) {
            throw endsEarly(events, truth);
        }

        var count = new StringBuilder().append(mistakes).append(" / ").append(shots);
        out.write(count.append('\n').toString().getBytes(US_ASCII));
        out.flush();
        if (flags.has("--time")) {
            log.println("Total decoding time: " + micros + "us");
            log.println("Decoding time per shot: " + (shots == 0 ? "inf" : sixDigits(micros, shots)) + "us");
        }
    }

    private long[] decode(ShotFile events) {
        try {
            matcher.match(events.shots().defects());
            return matcher.observables();
        } catch (InvalidInputException e) {
            throw events.shots().blame(e);
        }
    }

    private ShotFile events(ShotFormat defaultFormat) throws IOException {
        ShotFormat format = flags.format("--in_format", defaultFormat);
        int observables = flags.has(APPENDED) ? graph.observableCount() : 0;
        String hint =
                observables < graph.observableCount() ? " If shots end with observables, add " + APPENDED + "." : "";
        return new ShotFile(format.reader(streams.input("--in"), graph.nodeCount(), observables), "--in", format, hint);
    }

    private ShotFile truth() throws IOException {
        ShotFormat format = flags.format("--obs_in_format", ShotFormat.ZERO_ONE);
        return new ShotFile(
                format.reader(streams.input("--obs_in"), 0, graph.observableCount()), "--obs_in", format, "");
    }

    private static InvalidInputException endsEarly(ShotFile shorter, ShotFile longer) {
        return new InvalidInputException("Shot %s (counting from 0) is in %s, but %s ends before it."
                .formatted(longer.shots().shot(), longer.flag(), shorter.flag()));
    }

    private static String sixDigits(long dividend, long divisor) {
        return BigDecimal.valueOf(dividend)
                .divide(BigDecimal.valueOf(divisor), new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }
}
