package dev.quilt.engine.internal.decoders.hypergraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.quilt.engine.decoder.Models;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.noise.ErrorModel;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExchangesTest {
    /** Six defects, which errors 0 and 1, 2 and 3, or 4 and 5 explain in one class, and errors 6 and 7 in the other. */
    private static final String FORMS = """
            error(0.01) D0 D1 D2
            error(0.01) D3 D4 D5
            error(0.02) D0 D1 D3
            error(0.02) D2 D4 D5
            error(0.015) D0 D3 D4
            error(0.015) D1 D2 D5
            error(0.022) D0 D2 D4 L0
            error(0.022) D1 D3 D5
            """;

    @Test
    void theLeadOfAClassCountsAllItsFormsAndTheLightestIsTaken() {
        ErrorModel model = Models.read(FORMS);
        var table = new PartTable(model, false);
        var exchanges = new Exchanges(table.events, new EventOdds(model, table));
        IndexList first = eventsOf(table, 0, 1);
        IndexList second = eventsOf(table, 6, 7);

        double lead = exchanges.compare(first, second);

        double[] probabilities = Models.probabilities(model);
        assertThat(lead)
                .isPositive()
                .isCloseTo(Math.log(probabilities[0b0111111] / probabilities[0b1111111]), within(0.02));
        assertThat(first.toSortedArray()).isEqualTo(eventsOf(table, 2, 3).toSortedArray());
        assertThat(second.toSortedArray()).isEqualTo(eventsOf(table, 6, 7).toSortedArray());
    }

    @Test
    void twoEventsGiveWayToOneWithTheirSymptoms() {
        ErrorModel model = Models.read(FORMS + "error(0.001) D0 D1 D2 D3 D4 D5\n");
        var table = new PartTable(model, false);
        IndexList first = eventsOf(table, 0, 1);

        new Exchanges(table.events, new EventOdds(model, table)).compare(first, eventsOf(table, 6, 7));

        assertThat(first.toArray()).isEqualTo(eventsOf(table, 8).toArray());
    }

    private static IndexList eventsOf(PartTable table, int... errors) {
        return IndexList.of(
                IntStream.of(errors).map(error -> table.eventOf[error]).toArray());
    }
}
