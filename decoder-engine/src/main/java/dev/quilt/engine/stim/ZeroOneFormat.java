package dev.quilt.engine.stim;

import dev.quilt.engine.graph.IndexList;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Stim's {@code 01} format. Empty lines are skipped, unless shots have no bits. */
final class ZeroOneFormat {
    private static final long EIGHT_ZEROS = 0x3030303030303030L;
    private static final long LOW_BITS = 0x0101010101010101L;

    private ZeroOneFormat() {}

    static final class Reader extends ShotReader {
        Reader(InputStream in, int detectors, int observables) {
            super(in, detectors, observables);
        }

        @Override
        boolean readShot() throws IOException {
            if (width > 0) {
                source.skipEmptyLines();
            }
            if (!source.has(1)) {
                return false;
            }
            long length = readWords();
            for (int c = source.peek(); c == '0' || c == '1'; c = source.peek()) {
                if (c == '1' && length < width) {
                    add((int) length);
                }
                source.skip(1);
                length++;
            }
            source.skipBlanks();
            if (source.has(1) && !source.skipLineEnding()) {
                throw unexpected(source.peek(), "0 or 1");
            }
            if (length != width) {
                throw refusal("has " + length + " bits, but should have " + expectedWidth());
            }
            return true;
        }

        /** Takes eight characters at a time while they are all digits of this shot, and returns how many it took. */
        private int readWords() {
            int last = Math.min(width, source.buffered()) - Long.BYTES;
            int offset = 0;
            for (; offset <= last; offset += Long.BYTES) {
                long ones = source.wordAt(offset) ^ EIGHT_ZEROS;
                if ((ones & ~LOW_BITS) != 0) {
                    break;
                }
                for (; ones != 0; ones &= ones - 1) {
                    add(offset + Long.numberOfTrailingZeros(ones) / Byte.SIZE);
                }
            }
            source.skip(offset);
            return offset;
        }
    }

    static final class Writer extends ShotWriter {
        Writer(OutputStream out, int detectors, int observables) {
            super(out, detectors, observables);
        }

        @Override
        void writeShot(IndexList bits) throws IOException {
            int next = 0;
            for (int bit = 0; bit < width; bit++) {
                boolean set = next < bits.size() && bits.get(next) == bit;
                put(set ? '1' : '0');
                next += set ? 1 : 0;
            }
            put('\n');
        }
    }
}
