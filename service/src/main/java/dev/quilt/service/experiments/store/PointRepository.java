package dev.quilt.service.experiments.store;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;

interface PointRepository extends JpaRepository<PointRow, Long> {
    List<PointRow> findByExperimentIdOrderByPosition(long experimentId);

    default List<TalliedPoint> allOf(long experimentId) {
        return findByExperimentIdOrderByPosition(experimentId).stream()
                .map(PointRow::view)
                .toList();
    }

    Optional<PointRow> findByExperimentIdAndPosition(long experimentId, int position);

    @Modifying
    @NativeQuery(
            "update point set definition = cast(:definition as jsonb), tally = cast(:tally as jsonb) where experiment_id = :experimentId and position = :position")
    void update(long experimentId, int position, String definition, String tally);

    @Modifying
    @NativeQuery("delete from point where experiment_id = :experimentId")
    void deleteAllOf(long experimentId);
}
