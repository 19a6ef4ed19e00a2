package dev.quilt.engine.decoder;

import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;

/** Solves a group of tiles that all read the same syndrome, on one thread or several. */
final class Crew {
    private final DecodingGraph graph;
    private final Executor executor;
    private final Worker[] workers;
    private final AtomicInteger nextInGroup = new AtomicInteger();
    private final IndexList committed = new IndexList();
    private int hired;

    Crew(DecodingGraph graph, Executor executor, int threads) {
        this.graph = graph;
        this.executor = executor;
        workers = new Worker[threads];
        for (int i = 0; i < threads; i++) {
            workers[i] = new Worker();
        }
    }

    /**
     * Solves tiles as one parallel step of the ledger.
     *
     * @return the edges that they commit, which the next call overwrites
     */
    IndexList solve(Syndrome syndrome, Tiling tiling, IndexList tiles, int colour, Ledger ledger) {
        // A trace is written by one thread, so that its windows come in order.
        hired = ledger.isTracing() ? 1 : Math.max(1, Math.min(workers.length, tiles.size()));
        nextInGroup.set(0);
        if (hired == 1) {
            workers[0].takeTiles(syndrome, tiling, tiles, colour, ledger);
        } else {
            List<Runnable> tasks = new ArrayList<>();
            for (int i = 0; i < hired; i++) {
                Worker worker = workers[i];
                tasks.add(() -> worker.takeTiles(syndrome, tiling, tiles, colour, ledger));
            }
            Parallel.runAll(tasks, executor);
        }

        long nodesInAll = 0;
        long nodesInLargest = 0;
        committed.clear();
        for (int i = 0; i < hired; i++) {
            committed.addAll(workers[i].edges);
            nodesInAll += workers[i].nodesInAll;
            nodesInLargest = Math.max(nodesInLargest, workers[i].nodesInLargest);
        }
        ledger.addStep(nodesInAll, nodesInLargest);
        return committed;
    }

    /**
     * Finds s ⊕ H·Δc after a step of all the tiles. A window's correction clears every defect in its target, so one can
     * remain only on an edge between two targets that just one of them chose.
     */
    void findDisagreements(Syndrome residual) {
        residual.clear();
        for (int i = 0; i < hired; i++) {
            residual.flip(workers[i].seams);
        }
    }

    /** The global correction, as one step of the ledger. The next call overwrites it. */
    IndexList solveEverything(Syndrome syndrome, Ledger ledger) {
        ledger.addStep(graph.nodeCount(), graph.nodeCount());
        return workers[0].matcher.solveEverything(syndrome);
    }

    private final class Worker {
        final PatchMatcher matcher = new PatchMatcher(graph);
        final Patch patch = new Patch(graph.lattice());
        final IndexList edges = new IndexList();
        final IndexList seams = new IndexList();
        long nodesInAll;
        long nodesInLargest;

        void takeTiles(Syndrome syndrome, Tiling tiling, IndexList tiles, int colour, Ledger ledger) {
            edges.clear();
            seams.clear();
            nodesInAll = 0;
            nodesInLargest = 0;
            for (int i = nextInGroup.getAndIncrement(); i < tiles.size(); i = nextInGroup.getAndIncrement()) {
                int first = edges.size();
                tiling.place(tiles.get(i), patch);
                int nodeCount = matcher.solve(syndrome, patch, edges);
                if (nodeCount == 0) {
                    continue;
                }
                seams.addAll(matcher.seam());
                nodesInAll += nodeCount;
                nodesInLargest = Math.max(nodesInLargest, nodeCount);
                if (ledger.isTracing()) {
                    ledger.traceWindow(patch.target().toBox(), patch.window().toBox(), colour, edges.tail(first));
                }
            }
        }
    }
}
