package dev.quilt.bench;

import dev.quilt.engine.code.Code;
import dev.quilt.engine.decoder.Decoder;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.stim.DetectorErrorModel;
import dev.quilt.engine.stim.ShotFormat;
import dev.quilt.engine.stim.ShotReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;

/** One decoder and a batch of shots in memory. */
final class Workload {
    /** The first two do what PyMatching's {@code decode_batch} does: packed bits in, packed bits out. */
    enum Job {
        OBSERVABLES,
        CORRECTIONS,
        /** From lists of defects to lists of edges. */
        DECODE
    }

    private final DecodingGraph graph;
    private final Decoder decoder;
    private final byte[] packedShots;
    private final List<IndexList> shots = new ArrayList<>();
    private byte[] output = new byte[0];

    private Workload(DecodingGraph graph, Decoder decoder, byte[] packedShots) throws IOException {
        this.graph = graph;
        this.decoder = decoder;
        this.packedShots = packedShots;
        for (ShotReader reader = reader(); reader.next(); ) {
            shots.add(IndexList.of(reader.defects().toArray()));
        }
    }

    /**
     * Reads a workload's files.
     *
     * @param graphName a toric code's distance, or the path of a detector error model
     * @param decoderName {@code mwpm}, or {@code a,b,threads} for the revising decoder
     */
    static Workload load(String graphName, Path shotsInB8, String decoderName) throws IOException {
        DecodingGraph graph = graph(graphName);
        return new Workload(graph, decoder(decoderName, graph), Files.readAllBytes(shotsInB8));
    }

    private static DecodingGraph graph(String name) throws IOException {
        if (name.chars().allMatch(Character::isDigit)) {
            return Code.toric(Integer.parseInt(name)).dephasing().graph();
        }
        try (var file = Files.newInputStream(Path.of(name))) {
            return DetectorErrorModel.readGraph(file, DetectorErrorModel.Limits.DEFAULT);
        }
    }

    private static Decoder decoder(String name, DecodingGraph graph) {
        if (name.equals("mwpm")) {
            return new DecoderSpec.Mwpm().newDecoder(graph);
        }
        String[] numbers = name.split(",", -1);
        return new DecoderSpec.Revising(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]))
                .newDecoder(graph, ForkJoinPool.commonPool(), Integer.parseInt(numbers[2]));
    }

    /** Does a job on all the shots, and returns the nanoseconds that it took. */
    long time(Job job) throws IOException {
        long start = System.nanoTime();
        switch (job) {
            case OBSERVABLES -> output = predictObservables();
            case CORRECTIONS -> output = packCorrections();
            case DECODE -> shots.forEach(decoder::run);
        }
        return System.nanoTime() - start;
    }

    /** Decodes the shots in {@code [from, to)}, and returns the nanoseconds that it took. */
    long timeSlice(int from, int to) {
        long start = System.nanoTime();
        shots.subList(from, to).forEach(decoder::run);
        return System.nanoTime() - start;
    }

    /** The same, but a second thread takes whole shots too, and matches them exactly. */
    long timeSharedSlice(int from, int to) {
        Decoder second = new DecoderSpec.Mwpm().newDecoder(graph);
        second.run(shots.get(from));
        var next = new AtomicInteger(from);
        long start = System.nanoTime();
        ForkJoinTask<?> helper = ForkJoinPool.commonPool().submit(() -> takeShots(second, next, to));
        takeShots(decoder, next, to);
        helper.join();
        return System.nanoTime() - start;
    }

    private void takeShots(Decoder taker, AtomicInteger next, int end) {
        for (int shot = next.getAndIncrement(); shot < end; shot = next.getAndIncrement()) {
            taker.run(shots.get(shot));
        }
    }

    /** The packed rows of the last job that had any. */
    byte[] output() {
        return output;
    }

    /** For each shot, its weight, work and depth, separated by spaces. */
    String totals() {
        var numbers = new StringBuilder();
        for (IndexList shot : shots) {
            decoder.run(shot);
            numbers.append(decoder.weight() + " " + decoder.work() + " " + decoder.depth() + " ");
        }
        return numbers.toString();
    }

    private byte[] predictObservables() throws IOException {
        var bytes = new ByteArrayOutputStream();
        var writer = ShotFormat.B8.writer(bytes, 0, graph.observableCount());
        var noDefects = new IndexList();
        for (ShotReader reader = reader(); reader.next(); ) {
            decoder.run(reader.defects());
            writer.write(noDefects, decoder.observables());
        }
        writer.finish();
        return bytes.toByteArray();
    }

    private byte[] packCorrections() throws IOException {
        int rowBytes = (graph.edgeCount() + 7) / 8;
        byte[] rows = new byte[shots.size() * rowBytes];
        int row = 0;
        for (ShotReader reader = reader(); reader.next(); row += rowBytes) {
            decoder.run(reader.defects());
            IndexList edges = decoder.correction();
            for (int i = 0; i < edges.size(); i++) {
                rows[row + (edges.get(i) >>> 3)] |= (byte) (1 << (edges.get(i) & 7));
            }
        }
        return rows;
    }

    private ShotReader reader() throws IOException {
        return ShotFormat.B8.reader(new ByteArrayInputStream(packedShots), graph.nodeCount(), 0);
    }
}
