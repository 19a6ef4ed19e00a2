package dev.quilt.service.models.labels;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** What a file's name says, in sinter's style {@code d=5,p=0.001,b=X.stim} or as in {@code memory_d5_p0.001_r15.dem}. */
public record FileLabels(
        @Nullable Integer distance,
        @Nullable Double errorRate,
        @Nullable Integer rounds,
        ObjectNode metadata) {

    /** The key that says which of some recorded shots a model was fitted on: "even" or "odd". */
    public static final String FITTED_ON = "fitted_on";

    /** As in Google's pij_from_even_for_odd.dem. */
    private static final Pattern FITTED = Pattern.compile("from[-_ ](even|odd)[-_ ]for");

    public static FileLabels of(String fileName) {
        return of(fileName, null);
    }

    /** Rounds such as {@code r=3d} are counted at the given distance, or else at the one in the name. */
    public static FileLabels of(String fileName, @Nullable Integer givenDistance) {
        ObjectNode metadata = FileNameTerms.of(fileName);
        Matcher fitted = FITTED.matcher(fileName.toLowerCase(Locale.ROOT));
        if (fitted.find()) {
            metadata.put(FITTED_ON, fitted.group(1));
        }
        Integer distance = givenDistance != null ? givenDistance : findWhole(CommonKey.DISTANCE, metadata);
        for (String key : List.copyOf(metadata.propertyNames())) {
            if (distance != null && CommonKey.ROUNDS.isNamed(key)) {
                DistanceLaw.parse(metadata.get(key).asString())
                        .map(law -> law.at(distance))
                        .filter(CommonKey.ROUNDS::allows)
                        .ifPresent(rounds -> metadata.put(key, rounds.intValue()));
            }
        }
        return new FileLabels(
                distance, find(CommonKey.ERROR_RATE, metadata), findWhole(CommonKey.ROUNDS, metadata), metadata);
    }

    private static @Nullable Integer findWhole(CommonKey kind, ObjectNode metadata) {
        Double number = find(kind, metadata);
        return number == null ? null : number.intValue();
    }

    private static @Nullable Double find(CommonKey kind, ObjectNode metadata) {
        return kind.findIn(List.of(metadata))
                .map(key -> CommonKey.number(metadata.get(key)))
                .filter(kind::allows)
                .orElse(null);
    }
}
