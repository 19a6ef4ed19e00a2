package dev.quilt.engine.stim;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.noise.NoiseModel;
import dev.quilt.engine.stim.DemInstruction.Detectors;
import dev.quilt.engine.stim.DemInstruction.Mechanism;
import dev.quilt.engine.stim.DemInstruction.Repeat;
import dev.quilt.engine.stim.DemInstruction.Shift;
import dev.quilt.engine.stim.DetectorErrorModel.Limits;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs a model's instructions in order: unrolls the loops, applies the shifts, and collects edges and coordinates. */
final class DemInterpreter {
    private final Limits limits;
    private final NoiseModel.@Nullable Builder mechanisms;
    private final Footprint footprint;
    private final MergedEdges edges;
    private final Map<Integer, double[]> coordinates = new HashMap<>();
    private double[] coordinateShift = {};
    private long detectorShift;
    private int detectorCount;
    private double size;

    /** Also lists each error in {@code mechanisms}, if there is one. */
    DemInterpreter(Limits limits, Footprint footprint, NoiseModel.@Nullable Builder mechanisms) {
        this.limits = limits;
        this.footprint = footprint;
        this.mechanisms = mechanisms;
        edges = new MergedEdges(footprint);
    }

    /** Runs an outermost instruction, unless it would take the model past its limit. */
    void run(DemInstruction instruction) {
        size += instruction.size();
        limits.checkSize(size, instruction.line());
        execute(instruction);
    }

    DecodingGraph graph(int observableCount) {
        DecodingGraph.Builder graph = DecodingGraph.builder(detectorCount, observableCount);
        for (Map.Entry<Integer, double[]> detector : coordinates.entrySet()) {
            graph.coordinates(detector.getKey(), detector.getValue());
        }
        edges.addTo(graph);
        return graph.build();
    }

    private void execute(DemInstruction instruction) {
        if (instruction instanceof Mechanism mechanism) {
            add(mechanism);
        } else if (instruction instanceof Detectors detectors) {
            declare(detectors);
        } else if (instruction instanceof Shift shift) {
            shift(shift);
        } else if (instruction instanceof Repeat repeat) {
            for (long i = 0; i < repeat.times(); i++) {
                for (DemInstruction inner : repeat.body()) {
                    execute(inner);
                }
            }
        }
    }

    private void add(Mechanism mechanism) {
        if (mechanism.highestDetector() >= 0) {
            mention(mechanism.highestDetector(), mechanism.line());
        }
        for (Symptoms part : mechanism.parts()) {
            edges.add(part.shifted((int) detectorShift), mechanism.probability());
        }
        if (mechanisms != null) {
            Symptoms whole = Symptoms.sum(mechanism.parts()).shifted((int) detectorShift);
            footprint.mechanism(whole);
            mechanisms.mechanism(mechanism.probability(), whole.detectors, whole.observables);
        }
    }

    private void declare(Detectors declaration) {
        double[] position = declaration.coordinates().clone();
        for (int axis = 0; axis < Math.min(position.length, coordinateShift.length); axis++) {
            position[axis] += coordinateShift[axis];
            if (!Double.isFinite(position[axis])) {
                throw new InvalidInputException("Line " + declaration.line() + ": the shifted coordinates overflow.");
            }
        }
        for (int detector : declaration.detectors()) {
            footprint.coordinates(position.length);
            // As in Stim, a detector's first declaration stands.
            coordinates.putIfAbsent(mention(detector, declaration.line()), position);
        }
    }

    private void shift(Shift shift) {
        // Capped against overflow. A shift this far is an error only once a detector is named.
        detectorShift = Math.min(detectorShift + shift.detectors(), Long.MAX_VALUE / 2);
        if (shift.coordinates().length > coordinateShift.length) {
            coordinateShift = Arrays.copyOf(coordinateShift, shift.coordinates().length);
        }
        for (int axis = 0; axis < shift.coordinates().length; axis++) {
            coordinateShift[axis] += shift.coordinates()[axis];
        }
    }

    /** Makes the model include a detector, and returns its absolute index. */
    private int mention(int relativeDetector, int line) {
        long detector = detectorShift + relativeDetector;
        limits.checkDetector(detector, line);
        if (detector >= detectorCount) {
            footprint.detectors((int) detector + 1 - detectorCount);
            detectorCount = (int) detector + 1;
        }
        return (int) detector;
    }
}
