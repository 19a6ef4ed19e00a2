package dev.quilt.service.models.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads a file's name as metadata. Terms such as {@code b=X} are taken as they are. The distance, the error rate and the
 * rounds are also found in other spellings. Whatever words remain become the key {@code name}, so that two files which
 * differ only in those are two series.
 */
final class FileNameTerms {
    static final String NAME = "name";

    private static final String NUMBER = "(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][-+]?\\d{1,2})?";

    /** p001 and p0_001 stand for some fraction, but do not say which. In 0p001, the p is the decimal point. */
    private static final String FRACTION = "0p\\d+|(?=\\d*[.e]-?\\d)" + NUMBER;

    private static final String ROUNDS = "(?:(?:num|n)_?)?rounds?|cycles";
    private static final String WORD_START = "(?<![^-_,. (\\[])";

    /** Terms may also follow one another with no separator, as in d5p0.001r5 and SurfaceD5. */
    private static final String GLUED_START = "(?:(?<=\\d)|(?-i:(?<=[a-z])(?=[A-Z])))";

    private static final String END = "(?=$|[-_, ()\\[\\]]|\\.\\D|(?:d|p|r|rounds)=?\\.?\\d)";

    private static final List<Spelling> SPELLINGS = Stream.of(
                    spellings(CommonKey.DISTANCE, "d|dist|distance", "\\d+"),
                    spellings(CommonKey.ERROR_RATE, "p|error_?rate|noise|prob", FRACTION),
                    spellings(CommonKey.ROUNDS, "r|" + ROUNDS, DistanceLaw.FORMULA + "|\\d+"))
            .flatMap(List::stream)
            .toList();

    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("(?i)(?<![\\d.])(?:(0),(?=\\d++(?!=|_?(?:rounds|cycles)))|(?<=p=?)(\\d),(?=\\d+e-\\d))");
    private static final Pattern TERM = Pattern.compile("([^=]+)=([^=]*)");
    private static final Pattern SHORT_TERM = Pattern.compile("(?i)([a-z]|seed)(" + NUMBER + ")");

    private record Spelling(CommonKey kind, Pattern pattern) {}

    private FileNameTerms() {}

    static ObjectNode of(String fileName) {
        String rest = DECIMAL_COMMA
                .matcher(fileName.replaceFirst("(\\.[A-Za-z]{2,})+$", ""))
                .replaceAll("$1$2.");
        ObjectNode stated = terms(rest);
        ObjectNode found = JsonNodeFactory.instance.objectNode();
        for (Spelling spelling : SPELLINGS) {
            Matcher term = spelling.pattern().matcher(rest);
            if (!has(stated, spelling.kind()) && !has(found, spelling.kind()) && term.find()) {
                String key = term.group("key").toLowerCase(Locale.ROOT);
                put(
                        found,
                        spelling.kind().isNamed(key) ? key : spelling.kind().usualName(),
                        term.group("value").replaceFirst("^0[pP]", "0."));
                rest = rest.substring(0, term.start()) + "," + rest.substring(term.end());
            }
        }
        return terms(rest).setAll(found);
    }

    /** The surest spellings come first. */
    private static List<Spelling> spellings(CommonKey kind, String keys, String values) {
        String key = "(?<key>" + keys + ")";
        String value = "(?<value>" + values + ")";
        List<String> forms = new ArrayList<>(List.of(
                WORD_START + key + "=?" + value, GLUED_START + key + "=?" + value, WORD_START + key + "[-_ ]" + value));
        if (kind == CommonKey.ROUNDS) {
            String countFirst = WORD_START + "(?<!\\d\\.)" + value + "%s(?<key>" + ROUNDS + ")";
            forms.add(2, countFirst.formatted(""));
            forms.add(countFirst.formatted("[-_ ]"));
        }
        return forms.stream()
                .map(form -> new Spelling(kind, Pattern.compile(form + END, Pattern.CASE_INSENSITIVE)))
                .toList();
    }

    private static boolean has(ObjectNode terms, CommonKey kind) {
        return terms.propertyStream()
                .anyMatch(term -> kind.isNamed(term.getKey())
                        && (term.getValue().isNumber()
                                || DistanceLaw.parse(term.getValue().asString()).isPresent()));
    }

    private static ObjectNode terms(String text) {
        ObjectNode terms = JsonNodeFactory.instance.objectNode();
        List<String> words = new ArrayList<>();
        for (String piece : text.split(",", -1)) {
            String trimmed = piece.replaceAll("^[_. ]+|[-_. ]+$", "");
            for (String word : TERM.matcher(trimmed).matches() ? new String[] {trimmed} : trimmed.split("[_ ]", -1)) {
                Matcher term = (word.contains("=") ? TERM : SHORT_TERM).matcher(word.replaceFirst("^-", ""));
                if (term.matches() && (word.contains("=") || !isReserved(term.group(1)))) {
                    put(terms, term.group(1).strip(), term.group(2).strip());
                } else if (!word.isEmpty()) {
                    words.add(word.toLowerCase(Locale.ROOT));
                }
            }
        }
        if (!words.isEmpty()) {
            terms.put(terms.has(NAME) ? "file_name" : NAME, String.join("_", words));
        }
        return terms;
    }

    /** A word such as p001 that no spelling took is not to be read as that quantity after all. */
    private static boolean isReserved(String key) {
        return SPELLINGS.stream().anyMatch(spelling -> spelling.kind().isNamed(key));
    }

    private static void put(ObjectNode terms, String key, String value) {
        if (value.matches("-?\\d{1,9}")) {
            terms.put(key, Integer.parseInt(value));
        } else if (value.matches("-?" + NUMBER)) {
            terms.put(key, Double.parseDouble(value));
        } else {
            terms.put(key, value);
        }
    }
}
