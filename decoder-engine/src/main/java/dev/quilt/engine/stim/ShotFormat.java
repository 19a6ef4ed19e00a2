package dev.quilt.engine.stim;

import dev.quilt.engine.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Stim's six formats for shot data. A shot's bits are its detectors followed by its observables. */
public enum ShotFormat {
    /** A line of {@code 0} and {@code 1} characters per shot. */
    ZERO_ONE("01"),
    /** Whole bytes per shot, least significant bit first. */
    B8("b8"),
    /** The lengths of the runs of zeros, a byte each. */
    R8("r8"),
    /** A line per shot, with the indices of its set bits between commas. */
    HITS("hits"),
    /** A line per shot, such as {@code shot D1 D3 L0}. */
    DETS("dets"),
    /** Groups of 64 shots, with one 64-bit word for each bit of a shot. */
    PTB64("ptb64");

    private final String stimName;

    ShotFormat(String stimName) {
        this.stimName = stimName;
    }

    /** The format that Stim calls by this name, in any letter case. */
    public static ShotFormat named(String name) {
        for (ShotFormat format : values()) {
            if (format.stimName.equalsIgnoreCase(name)) {
                return format;
            }
        }
        throw new InvalidInputException(
                TextInput.quote(name) + " is not a shot format. Use 01, b8, r8, hits, dets or ptb64.");
    }

    /** Reads shots of this many detectors and observables. The caller closes the stream. */
    public ShotReader reader(InputStream in, int detectors, int observables) throws IOException {
        return switch (this) {
            case ZERO_ONE -> new ZeroOneFormat.Reader(TextInput.asAscii(in), detectors, observables);
            case B8 -> new B8Format.Reader(in, detectors, observables);
            case R8 -> new R8Format.Reader(in, detectors, observables);
            case HITS -> new HitsFormat.Reader(TextInput.asAscii(in), detectors, observables);
            case DETS -> new DetsFormat.Reader(TextInput.asAscii(in), detectors, observables);
            case PTB64 -> new Ptb64Format.Reader(in, detectors, observables);
        };
    }

    /** Writes shots of this many detectors and observables. The caller closes the stream. */
    public ShotWriter writer(OutputStream out, int detectors, int observables) {
        return switch (this) {
            case ZERO_ONE -> new ZeroOneFormat.Writer(out, detectors, observables);
            case B8 -> new B8Format.Writer(out, detectors, observables);
            case R8 -> new R8Format.Writer(out, detectors, observables);
            case HITS -> new HitsFormat.Writer(out, detectors, observables);
            case DETS -> new DetsFormat.Writer(out, detectors, observables);
            case PTB64 -> new Ptb64Format.Writer(out, detectors, observables);
        };
    }

    @Override
    public String toString() {
        return stimName;
    }
}
