package dev.quilt.engine.stim;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A buffered stream that can be read eight bytes at a time, which is how dense formats skip their runs of zeros. */
final class ByteSource {
    static final int END = -1;
    private static final int CAPACITY = 1 << 16;

    private final InputStream in;

    /** A word longer than it is ever filled, so that {@link #bytesAt} can read a whole one anywhere. */
    private final byte[] bytes = new byte[CAPACITY + Long.BYTES];

    private final ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    private int position;
    private int limit;
    private boolean ended;

    ByteSource(InputStream in) {
        this.in = in;
    }

    /** Waits for {@code count} bytes, at most eight, and tells whether they came. */
    boolean has(int count) throws IOException {
        return limit - position >= count || refill(count);
    }

    /** How many bytes can be read without waiting. */
    int buffered() {
        return limit - position;
    }

    int peek() throws IOException {
        return has(1) ? bytes[position] & 0xFF : END;
    }

    int read() throws IOException {
        return has(1) ? bytes[position++] & 0xFF : END;
    }

    /** The little-endian word that starts {@code offset} bytes ahead, and must be {@linkplain #buffered buffered}. */
    long wordAt(int offset) {
        return words.getLong(position + offset);
    }

    /** As {@link #wordAt}, but only the first one to seven bytes. */
    long bytesAt(int offset, int count) {
        return wordAt(offset) & ((1L << (Byte.SIZE * count)) - 1);
    }

    void skip(int count) {
        position += count;
    }

    /** Consumes one LF, CRLF or CR, if that comes next. */
    boolean skipLineEnding() throws IOException {
        int c = peek();
        if (c != '\n' && c != '\r') {
            return false;
        }
        position++;
        if (c == '\r' && peek() == '\n') {
            position++;
        }
        return true;
    }

    /** Consumes spaces and tabs. */
    void skipBlanks() throws IOException {
        while (peek() == ' ' || peek() == '\t') {
            position++;
        }
    }

    /** Consumes indentation and empty lines. */
    void skipEmptyLines() throws IOException {
        do {
            skipBlanks();
        } while (skipLineEnding());
    }

    private boolean refill(int count) throws IOException {
        System.arraycopy(bytes, position, bytes, 0, limit - position);
        limit -= position;
        position = 0;
        while (limit < count && !ended) {
            int read = in.read(bytes, limit, CAPACITY - limit);
            ended = read < 0;
            limit += Math.max(read, 0);
        }
        return limit >= count;
    }
}
