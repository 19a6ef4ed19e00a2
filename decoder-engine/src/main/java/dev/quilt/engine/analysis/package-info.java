/**
 * Statistics on counts: rate intervals, the paper's fits ({@code Fits}), its buffer rule ({@code BufferRule}) and the
 * comparison of two sweeps ({@code RegressionCheck}). Nothing here samples or decodes, and every result is a function
 * of the counts alone.
 */
package dev.quilt.engine.analysis;
