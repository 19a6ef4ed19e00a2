package dev.quilt.service.decode;

import dev.quilt.engine.decoder.Decoding;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("ArrayRecordComponent") // A correction can have a million edges.
record DecodeResponse(
        int[] correction,

        @Schema(description = "The number of edges in the correction")
        int weight,

        int[] observables,
        int[] residualDefects,
        int rounds,

        @Schema(description = "Only if the request gave `errors`")
        int @Nullable [] defects,

        @Schema(description = "Only if the request gave `errors`: whether an observable is wrong or a defect is left")
        @Nullable
        Boolean failed,

        @Nullable List<Decoding.Round> trace) {}
