package dev.quilt.service.experiments.fit;

import dev.quilt.engine.analysis.FitWindow;
import dev.quilt.engine.analysis.Fits;
import dev.quilt.engine.analysis.MeasuredPoint;
import dev.quilt.service.experiments.store.Kind;
import dev.quilt.service.experiments.store.TalliedPoint;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** From points to their fits. It needs neither a server nor a database. */
public final class FitResults {
    private FitResults() {}

    public static List<FitResult> of(Kind kind, List<TalliedPoint> points, FitWindow window) {
        return FitCaveats.addTo(withoutCaveats(kind, points, window), points, false);
    }

    static List<FitResult> withoutCaveats(Kind kind, List<TalliedPoint> points, FitWindow window) {
        List<MeasuredPoint> measured =
                points.stream().map(TalliedPoint::measured).toList();
        var indices = new IdentityHashMap<MeasuredPoint, Integer>();
        for (int i = 0; i < points.size(); i++) {
            indices.put(measured.get(i), points.get(i).index());
        }
        return Fits.of(kind.quantity(), measured, window).stream()
                .map(fit -> FitResult.of(fit, point -> Objects.requireNonNull(indices.get(point))))
                .toList();
    }
}
