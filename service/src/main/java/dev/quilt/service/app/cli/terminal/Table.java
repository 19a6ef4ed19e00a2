package dev.quilt.service.app.cli.terminal;

import dev.quilt.engine.analysis.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A table for a terminal, with one row for each item. */
public final class Table<T> {
    private final List<T> items;
    private final List<List<String>> columns = new ArrayList<>();

    public Table(List<T> items) {
        this.items = items;
    }

    public Table<T> always(String heading, Function<T, @Nullable Object> cell) {
        List<String> column = new ArrayList<>(List.of(heading));
        items.forEach(item -> column.add(Objects.toString(cell.apply(item), "-")));
        int width = column.stream().mapToInt(String::length).max().orElseThrow();
        column.replaceAll(text -> StringUtils.rightPad(text, width));
        columns.add(column);
        return this;
    }

    /** Adds the column only if some item fills it. */
    Table<T> ifAny(String heading, Function<T, @Nullable Object> cell) {
        return items.stream().anyMatch(item -> cell.apply(item) != null) ? always(heading, cell) : this;
    }

    /** A table of no items has no lines. */
    List<String> lines() {
        return items.isEmpty() ? List.of() : rows();
    }

    /** Prints the headings even if there are no items. */
    public void print() {
        rows().forEach(System.out::println);
    }

    private List<String> rows() {
        return IntStream.rangeClosed(0, items.size())
                .mapToObj(row -> columns.stream().map(column -> column.get(row)).collect(Collectors.joining("  ")))
                .map(String::stripTrailing)
                .toList();
    }

    static @Nullable String described(@Nullable Estimate estimate) {
        return estimate == null ? null : estimate.describe();
    }
}
