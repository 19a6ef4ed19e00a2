package dev.quilt.engine.analysis;

import java.util.regex.Pattern;

/**
 * One point of a sweep. Points of one sweep with the same distance and error rate share their shots; all others are
 * independent.
 *
 * @param series names the decoder or geometry family, and is the same at every distance and error rate. Series whose
 *     names differ only in a word such as {@code r=3d} or {@code rounds=5} are one decoder run for different numbers of rounds.
 * @param errorRate 0 where there is none, as on hardware
 * @param a the target's side at this distance, or 0 where there is no patch
 * @param b the buffer's width at this distance, or 0 where there is no patch
 * @param rounds of measurement in a shot, or 0 where they are unknown
 * @param observables of which any may fail a shot, or 0 where they are unknown
 */
public record MeasuredPoint(
        String series,
        int distance,
        double errorRate,
        int a,
        int b,
        MeasuredRate measurement,
        int rounds,
        int observables) {
    private static final Pattern ROUNDS_WORD =
            Pattern.compile(" (r|rounds|num_rounds|n_rounds|cycles)=\\S+", Pattern.CASE_INSENSITIVE);

    /** A point whose failures were counted. */
    public MeasuredPoint(
            String series, int distance, double errorRate, int a, int b, Counts counts, int rounds, int observables) {
        this(series, distance, errorRate, a, b, (MeasuredRate) counts, rounds, observables);
    }

    /** A point whose rounds and observables are unknown. */
    public MeasuredPoint(String series, int distance, double errorRate, int a, int b, Counts counts) {
        this(series, distance, errorRate, a, b, counts, 0, 0);
    }

    /** What was counted. An {@link EstimatedRate} has no shots and no failures; {@link #measurement} has its rate. */
    public Counts counts() {
        return measurement instanceof Counts counts ? counts : Counts.of(0, 0);
    }

    Evidence evidence() {
        return Evidence.of(measurement);
    }

    /** Another measurement in this place, with the rounds and observables unknown. */
    MeasuredPoint with(MeasuredRate other) {
        return new MeasuredPoint(series, distance, errorRate, a, b, other, 0, 0);
    }

    /** The series, whatever its number of rounds. */
    String family() {
        return ROUNDS_WORD.matcher(series).replaceAll("");
    }
}
