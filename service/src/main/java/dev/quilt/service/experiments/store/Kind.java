package dev.quilt.service.experiments.store;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.quilt.engine.analysis.Quantity;
import dev.quilt.service.web.json.JsonName;

/** What an experiment counts: shots that a decoder fails, or patches that differ from the global correction. */
public enum Kind {
    LOGICAL_FAILURE(Method.DIRECT, Quantity.LOGICAL_FAILURE),
    MATCHING_RATIO(Method.PATCHES, Quantity.MISMATCH);

    private final Method method;
    private final Quantity quantity;

    Kind(Method method, Quantity quantity) {
        this.method = method;
        this.quantity = quantity;
    }

    public Quantity quantity() {
        return quantity;
    }

    public Method method() {
        return method;
    }

    @JsonValue
    @Override
    public String toString() {
        return JsonName.of(this);
    }
}
