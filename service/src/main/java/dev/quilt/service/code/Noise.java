package dev.quilt.service.code;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.quilt.service.json.JsonName;

/** Z errors read once without fault, or read over several rounds by measurements that can be wrong. */
public enum Noise {
    DEPHASING,
    PHENOMENOLOGICAL;

    @JsonValue
    @Override
    public String toString() {
        return JsonName.of(this);
    }
}
