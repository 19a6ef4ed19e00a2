package dev.quilt.service.experiments.fit;

import dev.quilt.engine.analysis.FitWindow;
import dev.quilt.service.experiments.store.Experiment;
import dev.quilt.service.experiments.store.ExperimentMeasured;
import dev.quilt.service.experiments.store.Experiments;
import dev.quilt.service.experiments.store.TalliedPoint;
import dev.quilt.service.web.access.Caller;
import dev.quilt.service.web.problem.Outage;
import dev.quilt.service.web.problem.Refusal;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;

/** Fits an experiment when its sampling ends, and again on request. */
@Service
class Fitting {
    private static final Logger LOG = LoggerFactory.getLogger(Fitting.class);

    private final Experiments experiments;
    private final StoredFits stored;
    private final FitSlots slots;

    Fitting(Experiments experiments, StoredFits stored, FitSlots slots) {
        this.slots = slots;
        this.experiments = experiments;
        this.stored = stored;
    }

    /** A fault in a fit must not cost the experiment its counts. After an outage the job tries again. */
    @EventListener
    void fitMeasured(ExperimentMeasured measured) {
        long id = measured.experimentId();
        try {
            Experiment experiment = experiments.get(id);
            try (var unused = slots.awaitMemory(experiment.progress().points())) {
                fit(experiment, stored.window(id), true);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException fault) {
            if (Outage.caused(fault)) {
                throw fault;
            }
            LOG.error("Experiment {} could not be fitted", id, fault);
        }
    }

    /** The stored fits, or those of the counts so far if these have grown since. */
    FitList current(long id) {
        Experiment experiment = experiments.get(id);
        return stored.find(id, experiment.progress().shotsDone())
                .map(found -> withCaveats(found, experiment, experiments.points(id)))
                .orElseGet(() -> trial(id, stored.window(id)));
    }

    FitList trial(long id, FitWindow window) {
        Experiment experiment = experiments.get(id);
        return slots.run(experiment.progress().points(), () -> fit(experiment, window, false));
    }

    FitList refit(long id, FitWindow window, Caller caller) {
        Experiment experiment = experiments.get(id);
        caller.requireOwner(experiment.owner(), "the stored fits of experiment " + id);
        if (experiment.status().isActive()) {
            throw Refusal.conflict("Experiment " + id + " is still " + experiment.status()
                    + ". GET its fits with the window as a query to try it on the counts so far.");
        }
        return slots.run(experiment.progress().points(), () -> fit(experiment, window, true));
    }

    private FitList fit(Experiment experiment, FitWindow window, boolean store) {
        List<TalliedPoint> points = experiments.points(experiment.id());
        List<FitResult> fits = FitResults.withoutCaveats(experiment.kind(), points, window);
        if (store) {
            long shots = points.stream().mapToLong(TalliedPoint::decodes).sum();
            stored.replace(experiment.id(), shots, window, fits);
        }
        return withCaveats(new FitList(fits, window, store), experiment, points);
    }

    private static FitList withCaveats(FitList list, Experiment experiment, List<TalliedPoint> points) {
        return new FitList(
                FitCaveats.addTo(list.fits(), points, experiment.status().isActive()), list.window(), list.stored());
    }
}
