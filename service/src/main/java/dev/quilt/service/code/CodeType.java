package dev.quilt.service.code;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.quilt.service.json.JsonName;

/** The built-in codes. */
public enum CodeType {
    TORIC,
    ROTATED_SURFACE;

    @JsonValue
    @Override
    public String toString() {
        return JsonName.of(this);
    }
}
