package dev.quilt.engine.stim;

import dev.quilt.engine.graph.IndexList;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Stim's {@code r8} format. A shot ends with a set bit just past its last one. */
final class R8Format {
    /** Stands for this many zeros with no set bit after them. */
    private static final int RUN_GOES_ON = 255;

    private R8Format() {}

    static final class Reader extends ShotReader {
        Reader(InputStream in, int detectors, int observables) {
            super(in, detectors, observables);
        }

        @Override
        boolean readShot() throws IOException {
            if (!source.has(1)) {
                return false;
            }
            int bit = 0;
            while (true) {
                int run = source.read();
                if (run == ByteSource.END) {
                    throw refusal("ends after " + bit + " of its " + expectedWidth()
                            + ". The file is cut short, or has another width or format");
                }
                bit += run;
                if (bit > width) {
                    throw refusal("runs past its " + expectedWidth() + ". The file has another width or format");
                }
                if (run != RUN_GOES_ON) {
                    if (bit == width) {
                        return true;
                    }
                    add(bit++);
                }
            }
        }
    }

    static final class Writer extends ShotWriter {
        Writer(OutputStream out, int detectors, int observables) {
            super(out, detectors, observables);
        }

        @Override
        void writeShot(IndexList bits) throws IOException {
            int start = 0;
            for (int i = 0; i < bits.size(); i++) {
                putRun(bits.get(i) - start);
                start = bits.get(i) + 1;
            }
            putRun(width - start);
        }

        private void putRun(int zeros) throws IOException {
            for (int i = 0; i < zeros / RUN_GOES_ON; i++) {
                put(RUN_GOES_ON);
            }
            put(zeros % RUN_GOES_ON);
        }
    }
}
