package dev.quilt.engine.stim;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Random;

/** Damages a file the way that transfers, editors and slips of the hand do. */
final class Mutations {
    private static final String[] INSERTIONS =
            "\n|\r| |,|^|{|}|(|)|[|]|#|-|.|e|0|1|9|D|L|shot|99999|2147483648|99999999999999999999|repeat 7 {\n|1e999"
                    .split("\\|");

    private Mutations() {}

    static byte[] mutate(byte[] file, Random random) {
        byte[] mutated = file;
        for (int i = random.nextInt(3); i >= 0; i--) {
            mutated = mutateOnce(mutated, random);
        }
        return mutated;
    }

    private static byte[] mutateOnce(byte[] file, Random random) {
        int start = random.nextInt(file.length + 1);
        int end = Math.min(file.length, start + random.nextInt(4));
        var out = new ByteArrayOutputStream();
        out.write(file, 0, start);
        switch (random.nextInt(5)) {
            case 0 -> end = file.length;
            case 1 -> out.write(random.nextInt(256));
            case 2 -> out.writeBytes(INSERTIONS[random.nextInt(INSERTIONS.length)].getBytes(StandardCharsets.UTF_8));
            case 3 -> end = random.nextInt(start + 1);
            default -> {}
        }
        out.write(file, end, file.length - end);
        return out.toByteArray();
    }
}
