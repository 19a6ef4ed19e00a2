package dev.quilt.engine.stim;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quilt.engine.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/** Reads text as editors, shells and spreadsheets save it: UTF-8, -16 or -32, with or without a byte-order mark. */
public final class TextInput {
    private static final int HEAD_BYTES = 4;
    private static final int QUOTED_CHARACTERS = 60;

    private TextInput() {}

    /**
     * The file's text, without its byte-order mark and with every line ending in {@code \n}.
     *
     * @throws InvalidInputException naming the line, if the file is in a legacy code page or is not text
     */
    public static String decode(byte[] file) {
        Encoding encoding = Encoding.of(file);
        ByteBuffer bytes = ByteBuffer.wrap(file).position(encoding.markBytes());
        CharBuffer characters = CharBuffer.allocate(file.length);
        boolean malformed =
                encoding.charset().newDecoder().decode(bytes, characters, true).isError();
        String text = characters.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
        if (malformed) {
            long line = 1 + text.chars().filter(c -> c == '\n').count();
            throw new InvalidInputException("Line %d is not %s text (it has the byte 0x%02X). Save the file as UTF-8."
                    .formatted(line, encoding.charset(), bytes.get()));
        }
        return text;
    }

    /** A piece of input as an error message shows it: in quotes, cut short, and with control characters escaped. */
    public static String quote(String text) {
        var quoted = new StringBuilder("'");
        for (char c :
                text.substring(0, Math.min(text.length(), QUOTED_CHARACTERS)).toCharArray()) {
            if (Character.isISOControl(c)) {
                quoted.append("\\x%02X".formatted((int) c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append(text.length() > QUOTED_CHARACTERS ? "...'" : "'").toString();
    }

    /** The stream with ASCII characters as single bytes, for formats in which no other character has a meaning. */
    static InputStream asAscii(InputStream in) throws IOException {
        var text = new PushbackInputStream(in, HEAD_BYTES);
        byte[] head = text.readNBytes(2);
        // A pipe may hold just one short line, so wait for more only where a mark could go on.
        if (head.length == 2 && (head[0] < 0 || (head[0] == 0 && head[1] == 0))) {
            text.unread(head);
            head = text.readNBytes(HEAD_BYTES);
        }
        Encoding encoding = Encoding.of(head);
        text.unread(head, encoding.markBytes(), head.length - encoding.markBytes());
        return encoding.charset().equals(UTF_8) ? text : new Narrowed(new InputStreamReader(text, encoding.charset()));
    }

    private record Encoding(Charset charset, int markBytes) {
        static Encoding of(byte[] head) {
            if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
                return new Encoding(UTF_8, 3);
            }
            if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
                return new Encoding(Charset.forName("UTF-32LE"), 4);
            }
            if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
                return new Encoding(Charset.forName("UTF-32BE"), 4);
            }
            if (startsWith(head, 0xFF, 0xFE)) {
                return new Encoding(UTF_16LE, 2);
            }
            if (startsWith(head, 0xFE, 0xFF)) {
                return new Encoding(UTF_16BE, 2);
            }
            // Unmarked UTF-16 shows in the zero half of an ASCII character, which UTF-8 text never has.
            if (head.length >= 2 && (head[0] == 0) != (head[1] == 0)) {
                return new Encoding(head[0] == 0 ? UTF_16BE : UTF_16LE, 0);
            }
            return new Encoding(UTF_8, 0);
        }

        private static boolean startsWith(byte[] head, int... mark) {
            for (int i = 0; i < mark.length; i++) {
                if (i >= head.length || head[i] != (byte) mark[i]) {
                    return false;
                }
            }
            return true;
        }
    }

    /** One byte per character, with {@code ?} for those outside ASCII. */
    private static final class Narrowed extends InputStream {
        private final Reader reader;
        private final char[] characters = new char[8192];

        Narrowed(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            int c = reader.read();
            return c < 0 ? c : narrow(c);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = reader.read(characters, 0, Math.min(length, characters.length));
            for (int i = 0; i < count; i++) {
                into[offset + i] = narrow(characters[i]);
            }
            return count;
        }

        private static byte narrow(int c) {
            return (byte) (c < 0x80 ? c : '?');
        }
    }
}
