package dev.quilt.engine.stim;

import dev.quilt.engine.graph.IndexList;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Stim's {@code b8} format. It has no separators, so a set padding bit is the first sign of a wrong width. */
final class B8Format {
    private B8Format() {}

    static final class Reader extends ShotReader {
        private final int shotBytes;

        Reader(InputStream in, int detectors, int observables) {
            super(in, detectors, observables);
            shotBytes = (width + 7) / 8;
        }

        @Override
        boolean readShot() throws IOException {
            if (width == 0) {
                return refuseDataOfNoWidth();
            }
            if (!source.has(1)) {
                return false;
            }
            for (int done = 0; done < shotBytes; ) {
                if (!source.has(1)) {
                    throw refusal("ends after " + done + " of the " + shotBytes + " bytes that " + expectedWidth()
                            + " take. The file is cut short, or has another width or format");
                }
                done += readBuffered(done);
            }
            return true;
        }

        private int readBuffered(int done) {
            int count = Math.min(shotBytes - done, source.buffered());
            int offset = 0;
            for (; offset + Long.BYTES <= count; offset += Long.BYTES) {
                addAll(done + offset, source.wordAt(offset));
            }
            if (offset < count) {
                addAll(done + offset, source.bytesAt(offset, count - offset));
            }
            source.skip(count);
            return count;
        }

        private void addAll(int firstByte, long word) {
            for (long rest = word; rest != 0; rest &= rest - 1) {
                int bit = Byte.SIZE * firstByte + Long.numberOfTrailingZeros(rest);
                if (bit >= width) {
                    throw refusal("sets bit " + bit + ", but a shot has " + expectedWidth()
                            + ". The file has another width or format than b8");
                }
                add(bit);
            }
        }
    }

    static final class Writer extends ShotWriter {
        Writer(OutputStream out, int detectors, int observables) {
            super(out, detectors, observables);
        }

        @Override
        void writeShot(IndexList bits) throws IOException {
            int next = 0;
            for (int first = 0; first < width; first += Byte.SIZE) {
                int packed = 0;
                for (; next < bits.size() && bits.get(next) < first + Byte.SIZE; next++) {
                    packed |= 1 << (bits.get(next) - first);
                }
                put(packed);
            }
        }
    }
}
