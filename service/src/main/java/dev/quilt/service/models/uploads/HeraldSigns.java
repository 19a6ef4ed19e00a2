package dev.quilt.service.models.uploads;

import dev.quilt.engine.noise.ErrorModel;
import dev.quilt.engine.noise.Symptoms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Recognises heralded noise in a model whose circuit is not at hand. A herald is flipped by the branches I, X, Y and Z of
 * one channel and by nothing else, while an ordinary detector sees errors from many places.
 */
final class HeraldSigns {
    private static final int BRANCHES = 4;

    private HeraldSigns() {}

    static boolean appearIn(ErrorModel model) {
        int[] counts = new int[model.detectorCount()];
        int[] errors = new int[BRANCHES * counts.length];
        for (int error = 0; error < model.mechanismCount(); error++) {
            for (int detector : detectorsOf(model, error)) {
                if (counts[detector] < BRANCHES) {
                    errors[BRANCHES * detector + counts[detector]] = error;
                }
                counts[detector]++;
            }
        }
        for (int detector = 0; detector < counts.length; detector++) {
            int first = BRANCHES * detector;
            if (counts[detector] <= BRANCHES
                    && isHerald(model, detector, Arrays.copyOfRange(errors, first, first + counts[detector]))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Besides the herald, I flips nothing and Y flips what X and Z do together. Each must flip two detectors or none,
     * since a code's boundary has ordinary detectors that look the same otherwise.
     */
    private static boolean isHerald(ErrorModel model, int herald, int[] errors) {
        List<int[]> paulis = new ArrayList<>();
        for (int error : errors) {
            int[] others = Arrays.stream(detectorsOf(model, error))
                    .filter(detector -> detector != herald)
                    .toArray();
            if (others.length == 1) {
                return false;
            }
            if (others.length > 0) {
                paulis.add(others);
            }
        }
        Set<Integer> product = new HashSet<>();
        for (int[] pauli : paulis) {
            for (int detector : pauli) {
                if (!product.add(detector)) {
                    product.remove(detector);
                }
            }
        }
        return paulis.size() == 3 ? product.isEmpty() : paulis.size() == 1 && errors.length == 2;
    }

    private static int[] detectorsOf(ErrorModel model, int error) {
        Symptoms symptoms = model.symptoms(error);
        return IntStream.range(0, symptoms.detectorCount())
                .map(symptoms::detector)
                .toArray();
    }
}
