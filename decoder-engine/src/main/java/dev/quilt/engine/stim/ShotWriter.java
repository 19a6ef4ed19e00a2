package dev.quilt.engine.stim;

import dev.quilt.engine.graph.IndexList;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;

/** Writes shots to a stream, through a buffer of its own. Call {@link #finish} after the last. */
public abstract class ShotWriter implements Flushable {
    final int detectors;
    final int width;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 14];
    private final IndexList bits = new IndexList();
    private int buffered;

    ShotWriter(OutputStream out, int detectors, int observables) {
        this.out = out;
        this.detectors = detectors;
        this.width = detectors + observables;
    }

    /** Writes a shot's defects, which must ascend, and its observables, packed as {@link ShotReader} gives them. */
    public final void write(IndexList defects, long[] observables) throws IOException {
        bits.clear();
        for (int i = 0; i < defects.size(); i++) {
            append(defects.get(i), detectors);
        }
        for (int word = 0; word < observables.length; word++) {
            for (long rest = observables[word]; rest != 0; rest &= rest - 1) {
                append(detectors + 64 * word + Long.numberOfTrailingZeros(rest), width);
            }
        }
        writeShot(bits);
    }

    /** Passes on all that the format allows before the last shot is known. */
    @Override
    public final void flush() throws IOException {
        drain();
        out.flush();
    }

    /** Ends the data and flushes it. */
    public void finish() throws IOException {
        flush();
    }

    abstract void writeShot(IndexList bits) throws IOException;

    final void put(int b) throws IOException {
        if (buffered == buffer.length) {
            drain();
        }
        buffer[buffered++] = (byte) b;
    }

    final void putText(String ascii) throws IOException {
        for (int i = 0; i < ascii.length(); i++) {
            put(ascii.charAt(i));
        }
    }

    final void putDecimal(int number) throws IOException {
        if (number >= 10) {
            putDecimal(number / 10);
        }
        put('0' + number % 10);
    }

    private void append(int bit, int bound) {
        if (bit >= bound || bit <= (bits.isEmpty() ? -1 : bits.get(bits.size() - 1))) {
            throw new IllegalArgumentException("Bit " + bit + " is out of order, or not below " + bound);
        }
        bits.add(bit);
    }

    private void drain() throws IOException {
        out.write(buffer, 0, buffered);
        buffered = 0;
    }
}
