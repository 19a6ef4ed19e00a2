package dev.quilt.service.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quilt.service.problem.Refusal;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class FitSlotsTest {
    @Test
    void aFitBeyondTheSlotsIsRefusedAndAFailedOneFreesItsSlot() {
        var slots = new FitSlots(1, Duration.ofMillis(10));

        assertThatThrownBy(() -> slots.run(() -> slots.run(() -> "second")))
                .isInstanceOfSatisfying(
                        Refusal.class, busy -> assertThat(busy.status().value()).isEqualTo(429));
        assertThat(slots.run(() -> "third")).isEqualTo("third");
    }
}
