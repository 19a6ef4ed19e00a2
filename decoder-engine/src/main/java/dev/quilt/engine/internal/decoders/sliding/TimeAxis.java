package dev.quilt.engine.internal.decoders.sliding;

import static dev.quilt.engine.graph.DecodingGraph.BOUNDARY;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.Lattice;
import dev.quilt.engine.noise.ErrorModel;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds which coordinate is time. A flattened model does not say, and the convention that time comes last can be wrong.
 * Circuits number their detectors in the order of time, so a model that does so along its declared or conventional axis is
 * believed. In any other, an axis must also look like time in the graph.
 */
final class TimeAxis {
    private static final String REMEDY = " Give the model its shift_detectors, or number its detectors in the order of"
            + " time with time as the last of two or three coordinates.";

    /** Fewer layers have no two inner ones to compare. */
    private static final int TELLING_LAYERS = 4;

    private final DecodingGraph graph;
    private final ErrorModel model;
    private final int axis;
    private final double[] times;
    private final double[] layers;

    private TimeAxis(ErrorModel model, int axis) {
        this.model = model;
        graph = model.graph();
        this.axis = axis;
        times = IntStream.range(0, graph.nodeCount())
                .mapToDouble(node -> coordinate(model, node, axis))
                .toArray();
        layers = knownTimes().sorted().distinct().toArray();
    }

    /** Refuses a model in which no axis, or more than one, could be time. */
    static TimeAxis of(ErrorModel model) {
        DecodingGraph graph = model.graph();
        var usual = new TimeAxis(model, graph.timeAxis());
        if (usual.layers.length > 1) {
            return usual.isInOrder() ? usual : usual.againstTheOthers();
        }
        var only = new TimeAxis(model, 0);
        if (only.dimensions() != 1 || only.layers.length < 2 || !only.isInOrder() || !only.isRepeated()) {
            throw new InvalidInputException("The model has no time axis, which the sliding window needs. Built-in codes"
                    + " have one with measurement errors over several rounds. In a model, time is the coordinate that"
                    + " shift_detectors moves, or else the one by which the detectors are numbered, and it must take"
                    + " several values.");
        }
        return only;
    }

    int axis() {
        return axis;
    }

    /** The distinct times, ascending. */
    double[] layers() {
        return layers;
    }

    /** NaN if the detector has none. */
    double time(int node) {
        return times[node];
    }

    /** Weighs the usual axis, which is out of order, against the others. */
    private TimeAxis againstTheOthers() {
        List<TimeAxis> others = IntStream.range(0, dimensions())
                .filter(other -> other != axis)
                .mapToObj(other -> new TimeAxis(model, other))
                .toList();
        int doubts = doubts();
        for (TimeAxis other : others) {
            // Two layers in order are more likely a label, such as the basis.
            if (other.layers.length > 2 && other.isInOrder()) {
                int otherDoubts = other.doubts();
                if (doubts == otherDoubts) {
                    throw ambiguous(other);
                }
                return doubts < otherDoubts ? this : other;
            }
        }
        for (TimeAxis other : others) {
            if (doubts > 1 && other.doubts() == 0) {
                throw ambiguous(other);
            }
        }
        return this;
    }

    private InvalidInputException ambiguous(TimeAxis other) {
        return new InvalidInputException(
                "Time could be coordinate %d or %d of this model, counting from 0, so the sliding window has no sure direction.%s"
                        .formatted(Math.min(axis, other.axis), Math.max(axis, other.axis), REMEDY));
    }

    private int dimensions() {
        return IntStream.range(0, times.length)
                .map(node -> model.coordinates(node).length)
                .max()
                .orElse(0);
    }

    private boolean isInOrder() {
        double[] known = knownTimes().toArray();
        return IntStream.range(1, known.length).allMatch(i -> known[i - 1] <= known[i]);
    }

    /** Whether the layers look like rounds of one code, and not like the single row of a repetition code. */
    private boolean isRepeated() {
        return knownTimes().count() > layers.length || (layers.length > 2 && !hasBoundaryOnlyAtItsEnds());
    }

    /** Two for each sign of an axis of space, and one if it is too short to tell. */
    private int doubts() {
        long signs = Stream.of(
                        layers.length > 2 && hasBoundaryOnlyAtItsEnds(),
                        layers.length > 2 && wrapsRound(),
                        layers.length >= TELLING_LAYERS && !innerLayersAgree())
                .filter(sign -> sign)
                .count();
        return 2 * (int) signs + (layers.length < TELLING_LAYERS ? 1 : 0);
    }

    private boolean hasBoundaryOnlyAtItsEnds() {
        double[] atBoundary = IntStream.range(0, graph.edgeCount())
                .filter(edge -> graph.other(edge) == BOUNDARY)
                .mapToDouble(edge -> time(graph.owner(edge)))
                .toArray();
        return atBoundary.length > 0
                && DoubleStream.of(atBoundary).noneMatch(time -> time == layers[layers.length / 2]);
    }

    private boolean wrapsRound() {
        double span = layers[layers.length - 1] - layers[0];
        return IntStream.range(0, graph.edgeCount())
                .anyMatch(edge -> graph.other(edge) != BOUNDARY
                        && Math.abs(time(graph.owner(edge)) - time(graph.other(edge))) == span);
    }

    /** Rounds repeat the same checks, while neighbouring rows of a surface code are staggered. */
    private boolean innerLayersAgree() {
        return placesIn(layers[layers.length / 2 - 1]).equals(placesIn(layers[layers.length / 2]));
    }

    private Set<List<Double>> placesIn(double layer) {
        return IntStream.range(0, times.length)
                .filter(node -> time(node) == layer)
                .mapToObj(model::coordinates)
                .map(position -> IntStream.range(0, position.length)
                        .filter(other -> other != axis)
                        .mapToObj(other -> position[other] + 0.0)
                        .toList())
                .collect(Collectors.toSet());
    }

    /** The graph has its own time at hand. Adding zero turns -0.0 into 0.0, which would sort as a layer of its own. */
    private static double coordinate(ErrorModel model, int node, int axis) {
        if (axis == model.graph().timeAxis() && axis < Lattice.AXES) {
            return model.graph().time(node);
        }
        double[] position = model.coordinates(node);
        return axis < position.length ? position[axis] + 0.0 : Double.NaN;
    }

    private DoubleStream knownTimes() {
        return DoubleStream.of(times).filter(time -> !Double.isNaN(time));
    }
}
