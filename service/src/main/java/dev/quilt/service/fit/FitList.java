package dev.quilt.service.fit;

import dev.quilt.engine.analysis.FitWindow;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** An experiment's fits on one window. */
public record FitList(
        List<FitResult> fits,
        FitWindow window,

        @Schema(description = "False for a trial window, and for counts that are not final")
        boolean stored) {}
