package dev.quilt.service.models.labels;

import dev.quilt.service.models.labels.DistanceLaw.Sample;
import dev.quilt.service.web.problem.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Groups tasks into series. A series is a decoder, split further by whichever metadata tell apart its tasks at one
 * distance and error rate. A number that follows the distance counts by its law, so 9 rounds at d = 3 and 15 at d = 5
 * are both {@code r=3d}. Where it is in doubt which tasks belong together, they are kept apart or get a caveat.
 */
public final class SeriesNames {
    private static final int MAX_KEYS = 1000;
    private static final int MAX_SPLITTING_KEYS = 30;

    private static final int LISTED_KEYS = 5;
    private static final String UNCERTAIN = "The grouping into series is uncertain: ";
    private static final String WHERE = " when fitting the CSV (seriesKeys in an import).";
    private static final Pattern DIGITS_OR_HASH = Pattern.compile("(?i)[0-9a-f-]{7,}|[\\d.]+(e[-+]?\\d+)?");
    private static final Pattern BOOKKEEPING = Pattern.compile(
            "(?i)(.*_)?(seeds?|id|uuid|hash|index|job|host|hostname|date|timestamp|seconds|shots|max_errors|workers)");

    private final List<Task> tasks;
    private final List<String> givenKeys;
    private final @Nullable String roundsKey;

    /** For each key, the word that it adds to the name of each task that has it. */
    private final Map<String, Map<Integer, String>> words = new TreeMap<>();

    private final Set<String> numericKeys = new HashSet<>();
    private final Set<String> sizeKeys = new TreeSet<>();

    /** A series with its caveats, which say why its tasks may not belong together, or were kept apart. */
    public record Series(String name, List<String> caveats) {}

    public record Task(String decoder, int distance, double errorRate, JsonNode metadata) {
        private Object place() {
            return List.of(distance, errorRate);
        }
    }

    private SeriesNames(List<Task> tasks, List<String> givenKeys, @Nullable String roundsKey) {
        this.tasks = tasks;
        this.givenKeys = givenKeys;
        this.roundsKey = roundsKey;
        Map<String, Map<Integer, JsonNode>> values = new HashMap<>();
        for (int i = 0; i < tasks.size(); i++) {
            for (Map.Entry<String, JsonNode> entry : tasks.get(i).metadata().properties()) {
                values.computeIfAbsent(entry.getKey(), key -> new HashMap<>()).put(i, entry.getValue());
            }
        }
        if (values.size() > MAX_KEYS) {
            throw Refusal.invalid("The metadata have more than " + MAX_KEYS + " different keys.");
        }
        values.forEach((key, byTask) -> {
            words.put(key, wordsOf(key, byTask, !givenKeys.contains(key)));
            if (byTask.values().stream().allMatch(JsonNode::isNumber)) {
                numericKeys.add(key);
            }
            if (CommonKey.SIZE.isNamed(key) && byTask.values().stream().allMatch(JsonNode::isIntegralNumber)) {
                sizeKeys.add(key);
            }
        });
    }

    /**
     * Each task's series. Tasks that no key tells apart get the same one.
     *
     * @param givenKeys split series by their plain values, whether or not they have to
     * @param roundsKey also splits a curve whose error rates were run for different numbers of rounds
     */
    public static List<Series> group(List<Task> tasks, List<String> givenKeys, @Nullable String roundsKey) {
        var names = new SeriesNames(tasks, givenKeys, roundsKey);
        for (String key : givenKeys) {
            if (!names.words.containsKey(key)) {
                throw Refusal.invalid("seriesKeys", "no task has the key " + Refusal.quote(key));
            }
        }
        List<Integer> all = IntStream.range(0, tasks.size()).boxed().toList();
        List<String> shared = names.withKeysThatHelp(givenKeys, names.keysThatNameVariantsFirst(), all, Task::place);
        var series = new Series[tasks.size()];
        for (List<Integer> ofDecoder : names.split(List.of(), all)) {
            names.name(shared, ofDecoder, series);
        }
        return List.of(series);
    }

    /** Whether a caveat is one of a grouping, which does not hold for another grouping of the same tasks. */
    public static boolean isAboutGrouping(String caveat) {
        return caveat.startsWith(UNCERTAIN);
    }

    private void name(List<String> shared, List<Integer> ofDecoder, Series[] series) {
        List<String> keys = withoutNeedlessNumbers(withDifferingWords(shared, ofDecoder), ofDecoder);
        if (roundsKey != null) {
            keys = withKeysThatHelp(keys, List.of(roundsKey), ofDecoder, Task::distance);
        }
        keys = withKeysBehindRounds(keys, ofDecoder);
        List<String> candidates = rivalKeys(keys, ofDecoder);
        List<String> ambiguity = candidates.isEmpty()
                ? List.of()
                : List.of(UNCERTAIN + quoted(candidates, " or ")
                        + " could name the series, so only points that agree in all of them are fitted together."
                        + " Choose with --series-keys" + WHERE);
        keys = Stream.concat(keys.stream(), candidates.stream()).distinct().toList();
        List<String> ofRuns = isHardware() && givenKeys.isEmpty() ? doubtsAboutRuns(keys, ofDecoder) : List.of();
        for (List<Integer> members : split(keys, ofDecoder)) {
            List<String> irregular = irregularKeys(keys, members);
            String stalled = stalledSize(keys, members, !irregular.isEmpty());
            List<String> caveats = new ArrayList<>(ambiguity);
            caveats.addAll(ofRuns);
            if (stalled != null && candidates.isEmpty()) {
                caveats.add(UNCERTAIN + "the size " + Refusal.quote(stalled)
                        + " does not grow with the distance, so the distances are not fitted together. Name the keys"
                        + " that stay fixed in a series with --series-keys" + WHERE);
            } else if (!irregular.isEmpty()) {
                caveats.add(UNCERTAIN + "one series holds points that differ in " + quoted(irregular, " and ")
                        + ". If those are unlike circuits, separate them with --series-keys" + WHERE);
            }
            for (int task : members) {
                String alone = stalled == null ? "" : " d=" + tasks.get(task).distance();
                series[task] = new Series(nameOf(task, keys) + alone, List.copyOf(caveats));
            }
        }
    }

    /** Runs on hardware are given to be fitted across their rounds and distances, so say where their names decide that. */
    private List<String> doubtsAboutRuns(List<String> keys, List<Integer> members) {
        List<String> named = withoutRounds(keys);
        List<String> rounds = Stream.ofNullable(roundsKey).toList();
        if (split(named, members).size() == members.size() && countGroups(rounds, members, Task::distance) > 1) {
            return List.of(UNCERTAIN + "the runs differ in " + quoted(named, " and ") + ", so none are fitted together."
                    + " Runs are joined if their names differ only in numbers, as d3_r5 and d5_r11 do.");
        }
        List<String> withName =
                Stream.concat(named.stream(), Stream.of(FileNameTerms.NAME)).toList();
        return countGroups(withName, members, Task::distance) > countGroups(named, members, Task::distance)
                ? List.of(
                        UNCERTAIN
                                + "runs whose names differ only in numbers are taken for one memory, and are fitted across their rounds.")
                : List.of();
    }

    /** Series that differ only in their rounds are fitted together. */
    private List<String> withoutRounds(List<String> keys) {
        return keys.stream().filter(key -> !key.equals(roundsKey)).toList();
    }

    private boolean isHardware() {
        return tasks.stream().allMatch(task -> task.errorRate() == 0);
    }

    /**
     * Keys that all tasks have, with few values, name variants. The others vary along a curve, as a size does. Runs on
     * hardware are often just numbered, so there the name loses a tie.
     */
    private List<String> keysThatNameVariantsFirst() {
        Map<String, Integer> variety = new HashMap<>();
        words.forEach((key, byTask) -> variety.put(key, new HashSet<>(byTask.values()).size()));
        boolean isHardware = isHardware();
        return words.entrySet().stream()
                .sorted(Comparator.<Map.Entry<String, Map<Integer, String>>, Boolean>comparing(
                                entry -> sizeKeys.contains(entry.getKey()))
                        .thenComparingInt(entry -> -entry.getValue().size())
                        .thenComparingInt(entry -> variety.getOrDefault(entry.getKey(), 0))
                        .thenComparing(entry -> isHardware && entry.getKey().equals(FileNameTerms.NAME)))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** b=X at one distance and b=Z at another are two series, although they never meet. d3.stim and d5.stim are one. */
    private List<String> withDifferingWords(List<String> chosen, List<Integer> members) {
        List<String> keys = new ArrayList<>(chosen);
        for (String key : keysOf(members)) {
            if (keys.size() < MAX_SPLITTING_KEYS
                    && !numericKeys.contains(key)
                    && split(withoutRounds(keys), members).stream().anyMatch(series -> differInWords(series, key))) {
                keys.add(key);
            }
        }
        return keys;
    }

    /** Series that differ only in their rounds are fitted together, so the rounds must not stand for other qubits too. */
    private List<String> withKeysBehindRounds(List<String> keys, List<Integer> members) {
        List<String> others = withoutRounds(keys);
        List<String> withQubits = Stream.concat(
                        others.stream(), sizeKeys.stream().filter(key -> !key.matches("(?i).*detectors")))
                .toList();
        if (countGroups(withQubits, members, Task::place) == countGroups(others, members, Task::place)) {
            return keys;
        }
        List<String> candidates = withoutRounds(keysThatNameVariantsFirst());
        return Stream.concat(keys.stream(), withKeysThatHelp(others, candidates, members, Task::place).stream())
                .distinct()
                .toList();
    }

    private boolean differInWords(List<Integer> series, String key) {
        return series.stream()
                        .map(task -> tasks.get(task).metadata().path(key))
                        .filter(value ->
                                value.isBoolean() || (value.isString() && Double.isNaN(CommonKey.number(value))))
                        .map(value -> DIGITS_OR_HASH.matcher(value.asString()).replaceAll(""))
                        .distinct()
                        .count()
                > 1;
    }

    /**
     * Each chosen number that another could replace, with that other. Both tell apart the tasks at each distance and
     * error rate, but they join different tasks across distances, so at most one of them is right.
     */
    private List<String> rivalKeys(List<String> keys, List<Integer> members) {
        Set<String> rivals = new TreeSet<>();
        long places = countGroups(keys, members, Task::place);
        List<List<Integer>> series = split(keys, members);
        for (String key : keys) {
            if (!isFreeNumber(key)) {
                continue;
            }
            for (String other : keysOf(members.subList(0, 1))) {
                if (!isFreeNumber(other) || keys.contains(other)) {
                    continue;
                }
                List<String> swapped =
                        keys.stream().map(one -> one.equals(key) ? other : one).toList();
                List<String> both =
                        Stream.concat(keys.stream(), Stream.of(other)).toList();
                int ofOther = split(swapped, members).size();
                // A key that leaves far more series has joined its few tasks by chance.
                if (countGroups(swapped, members, Task::place) == places
                        && split(both, members).size() > Math.max(series.size(), ofOther)
                        && (ofOther <= 2 * series.size()
                                || series.stream().anyMatch(one -> Trends.isIrregular(tasksOf(one), other)))) {
                    rivals.addAll(List.of(key, other));
                }
            }
        }
        return List.copyOf(rivals);
    }

    private List<String> irregularKeys(List<String> keys, List<Integer> series) {
        return keysOf(series).stream()
                .filter(key -> isFreeNumber(key) && !keys.contains(key) && Trends.isIrregular(tasksOf(series), key))
                .toList();
    }

    /** A size that never changes may mean something else, so it counts only beside another sign of unlike circuits. */
    private @Nullable String stalledSize(List<String> keys, List<Integer> series, boolean isIrregular) {
        return sizeKeys.stream()
                .filter(key -> !givenKeys.contains(key) && (isIrregular || keys.contains(key)))
                .filter(key -> Trends.stalls(tasksOf(series), key))
                .findFirst()
                .orElse(null);
    }

    /** Whether a key is a number whose meaning neither Quilt nor the user has stated. */
    private boolean isFreeNumber(String key) {
        return numericKeys.contains(key)
                && !sizeKeys.contains(key)
                && !givenKeys.contains(key)
                && !key.equals(roundsKey);
    }

    /** Without those that only record how a run was made. */
    private List<String> keysOf(List<Integer> members) {
        return members.stream()
                .flatMap(task -> tasks.get(task).metadata().propertyNames().stream())
                .distinct()
                .filter(key -> !BOOKKEEPING.matcher(key).matches())
                .sorted()
                .toList();
    }

    private List<Task> tasksOf(List<Integer> members) {
        return members.stream().map(tasks::get).toList();
    }

    private List<List<Integer>> split(List<String> keys, List<Integer> members) {
        return List.copyOf(members.stream()
                .collect(Collectors.groupingBy(task -> nameOf(task, keys)))
                .values());
    }

    private static String quoted(List<String> keys, String conjunction) {
        return keys.stream().limit(LISTED_KEYS).map(Refusal::quote).collect(Collectors.joining(conjunction));
    }

    /** Adds each candidate that tells apart some tasks of one series at one place. */
    private List<String> withKeysThatHelp(
            List<String> given, List<String> candidates, List<Integer> members, Function<Task, Object> place) {
        List<String> keys = new ArrayList<>(given);
        long groups = countGroups(keys, members, place);
        for (int i = 0; i < candidates.size() && groups < members.size() && keys.size() < MAX_SPLITTING_KEYS; i++) {
            keys.add(candidates.get(i));
            long split = countGroups(keys, members, place);
            if (split == groups) {
                keys.remove(keys.size() - 1);
            }
            groups = split;
        }
        return keys;
    }

    /** A number that only another decoder needs, such as a count of qubits, would cut this one's curves into points. */
    private List<String> withoutNeedlessNumbers(List<String> shared, List<Integer> members) {
        List<String> keys = shared;
        long groups = countGroups(keys, members, Task::place);
        for (String key : shared) {
            List<String> others =
                    keys.stream().filter(other -> !other.equals(key)).toList();
            if (numericKeys.contains(key)
                    && !givenKeys.contains(key)
                    && countGroups(List.of(key), members, Task::decoder) > 1
                    && countGroups(others, members, Task::place) == groups) {
                keys = others;
            }
        }
        return keys;
    }

    private long countGroups(List<String> keys, List<Integer> members, Function<Task, Object> place) {
        return members.stream()
                .map(i -> List.of(nameOf(i, keys), place.apply(tasks.get(i))))
                .distinct()
                .count();
    }

    private String nameOf(int task, List<String> keys) {
        var name = new StringBuilder(tasks.get(task).decoder());
        keys.forEach(key -> name.append(words.getOrDefault(key, Map.of()).getOrDefault(task, "")));
        return name.toString();
    }

    private Map<Integer, String> wordsOf(String key, Map<Integer, JsonNode> values, boolean byLaw) {
        Map<Integer, Sample> samples = new HashMap<>();
        values.forEach((task, value) -> {
            double number = CommonKey.number(value);
            if (byLaw && number == (int) number) {
                samples.put(task, new Sample(tasks.get(task).distance(), (int) number));
            }
        });
        Map<Sample, DistanceLaw> laws = DistanceLaw.explain(Set.copyOf(samples.values()));
        Map<Integer, String> byTask = new HashMap<>();
        values.forEach((task, value) -> {
            DistanceLaw law = laws.get(samples.get(task));
            Object shown = law != null && law.slope() != 0 ? law : value.isString() ? value.asString() : value;
            byTask.put(task, " " + key + "=" + shown);
        });
        return byTask;
    }
}
