package dev.quilt.engine.analysis;

/**
 * One point of a sweep. Points of one sweep with the same distance and error rate share their shots; all others are
 * independent.
 *
 * @param series names the decoder or geometry family, and is the same at every distance and error rate
 * @param a the target's side at this distance, or 0 where there is no patch
 * @param b the buffer's width at this distance, or 0 where there is no patch
 */
public record MeasuredPoint(String series, int distance, double errorRate, int a, int b, Counts counts) {}
