package dev.quilt.service.decode;

import dev.quilt.service.access.StoresNothing;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Decode")
class DecodeController {
    private final SingleDecodes decodes;
    private final Timer latency;

    DecodeController(SingleDecodes decodes, MeterRegistry metrics) {
        this.decodes = decodes;
        this.latency = Timer.builder("quilt.decode")
                .description("The time that single decodes take")
                .publishPercentileHistogram()
                .minimumExpectedValue(Duration.ofNanos(50_000))
                .register(metrics);
    }

    @Operation(summary = "Decode one syndrome of a built-in code")
    @PostMapping("/api/v1/decode")
    @StoresNothing
    DecodeResponse decode(@RequestBody DecodeRequest request) {
        Timer.Sample started = Timer.start();
        DecodeResponse response = decodes.decode(request);
        started.stop(latency);
        return response;
    }
}
