package dev.quilt.engine.stim;

import dev.quilt.engine.graph.IndexList;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Stim's {@code dets} format, for detectors and observables. Empty lines are skipped. */
final class DetsFormat {
    private static final String SHOT = "shot";

    private DetsFormat() {}

    static final class Reader extends ShotReader {
        Reader(InputStream in, int detectors, int observables) {
            super(in, detectors, observables);
        }

        @Override
        boolean readShot() throws IOException {
            source.skipEmptyLines();
            if (!source.has(1)) {
                return false;
            }
            for (int i = 0; i < SHOT.length(); i++) {
                int c = source.read();
                if (Character.toLowerCase(c) != SHOT.charAt(i)) {
                    throw unexpected(c, "the word 'shot'");
                }
            }
            while (!skipEndOfList()) {
                list(readTarget());
            }
            addListed();
            return true;
        }

        private int readTarget() throws IOException {
            int prefix = source.read();
            return switch (prefix) {
                case 'D', 'd' -> readIndex("D", detectors, "detectors");
                case 'L', 'l' -> detectors + readIndex("L", width - detectors, "observables");
                case 'M', 'm' -> throw refusal("lists measurements. Turn them into detection events with `stim m2d`");
                default -> throw unexpected(prefix, "D or L");
            };
        }
    }

    static final class Writer extends ShotWriter {
        Writer(OutputStream out, int detectors, int observables) {
            super(out, detectors, observables);
        }

        @Override
        void writeShot(IndexList bits) throws IOException {
            putText(SHOT);
            for (int i = 0; i < bits.size(); i++) {
                boolean detector = bits.get(i) < detectors;
                putText(detector ? " D" : " L");
                putDecimal(detector ? bits.get(i) : bits.get(i) - detectors);
            }
            put('\n');
        }
    }
}
