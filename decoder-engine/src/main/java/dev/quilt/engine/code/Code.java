package dev.quilt.engine.code;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.graph.DecodingGraph;

/** The checks of a built-in code that detect Z errors, and the qubits between them. */
public sealed interface Code permits ToricCode, RotatedSurfaceCode {
    int MIN_DISTANCE = 2;
    int MAX_DISTANCE = 1024;

    static Code toric(int distance) {
        return new ToricCode(requireDistance(distance));
    }

    static Code rotatedSurface(int distance) {
        return new RotatedSurfaceCode(requireDistance(distance));
    }

    private static int requireDistance(int distance) {
        if (distance < MIN_DISTANCE || distance > MAX_DISTANCE) {
            throw new InvalidInputException(
                    "The distance must lie in [" + MIN_DISTANCE + ", " + MAX_DISTANCE + "], but got " + distance);
        }
        return distance;
    }

    /** The memory that is read once, without error. */
    default Memory dephasing() {
        return new Memory(this, 1);
    }

    /** The memory whose checks are read {@code rounds} times. Every reading but the last can be wrong. */
    default Memory phenomenological(int rounds) {
        return new Memory(this, rounds);
    }

    String name();

    int distance();

    int checkCount();

    int qubitCount();

    int observableCount();

    boolean isPeriodic();

    int x(int check);

    int y(int check);

    /** The check that owns a qubit. */
    int owner(int qubit);

    /** A qubit's second check, or {@link DecodingGraph#BOUNDARY}. */
    int other(int qubit);

    /** The observables that a Z error on the qubit flips. */
    int[] observables(int qubit);
}
