package dev.quilt.engine.internal.splitting;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.graph.Hashing;
import dev.quilt.engine.noise.ErrorModel;
import dev.quilt.engine.noise.NoiseModel;
import dev.quilt.engine.noise.ShotStream;
import dev.quilt.engine.sampling.Replicates;
import dev.quilt.engine.sampling.SelfCheck;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Estimates one decoder's logical error rate by splitting, after Bravyi and Vargo (arXiv:1308.6270). A replicate samples
 * failures at a noise level where they are common, and follows them down a {@link Ladder} of levels to the true one. It
 * is unbiased, and depends only on the stream and its number. Reusable, by one thread at a time.
 *
 * <p>Its methods throw a {@link java.util.concurrent.CancellationException} soon after the thread is interrupted.
 */
public final class Splitting {
    private static final int MIN_CHAINS = 24;
    private static final int START_SHOTS_PER_CHAIN = 60;
    private static final int CHECK_SHOTS_PER_CHAIN = 50;
    private static final long PILOT = -1;

    private final long key;
    private final Walker walker;
    private final DecoderSpec decoder;
    private final Ladders ladders;

    /** Refuses noise that has a {@link #refusal}. */
    public Splitting(NoiseModel noise, ShotStream stream, DecoderSpec decoder) {
        refusal(noise).ifPresent(reason -> {
            throw new InvalidInputException(reason);
        });
        this.decoder = decoder;
        ladders = noise.errors().table(Ladders.class, model -> new Ladders());
        key = stream.key();
        walker = new Walker(noise, stream, decoder);
    }

    /** Why splitting cannot treat this noise faithfully, if it cannot. */
    public static Optional<String> refusal(NoiseModel noise) {
        ErrorModel model = noise.errors();
        if (noise.hasErasures()) {
            return refusing("erasures");
        }
        if (model.hasExclusiveErrors()) {
            return refusing("errors that exclude each other, as those of a heralded or disjoint channel do");
        }
        if (IntStream.range(0, model.mechanismCount()).anyMatch(k -> model.probability(k) >= 0.5)) {
            return refusing("an error with a probability of one half or more");
        }
        return Optional.empty();
    }

    /** About how much heap splitting adds to a model, once for all threads. */
    public static long estimateBytes(long mechanisms) {
        return 250 * mechanisms;
    }

    /**
     * Whether splitting should reach a precision with less work than direct sampling. The answer depends only on the
     * stream, and takes less work than a replicate, which then need not repeat it.
     */
    public boolean isCheaperThanSampling(double precision) {
        Ladder planned = ladder();
        double directFailures = 4 / (precision * precision);
        double replicates = (double) Replicates.empty().expected(precision);
        double work = (START_SHOTS_PER_CHAIN + CHECK_SHOTS_PER_CHAIN) * work(planned.top());
        for (Level rung : planned.rungs()) {
            work += Population.DECODES_PER_CHAIN * work(rung);
        }
        return replicates * chains(planned) * work * planned.roughRate() < directFailures * work(planned.bottom());
    }

    /**
     * Runs the replicates from {@code first} on.
     *
     * @throws InvalidInputException if the decoder fails at no noise level
     */
    public Replicates run(long first, long count) {
        if (first < 0 || count < 0 || first + count < 0) {
            throw new InvalidInputException("Cannot run " + count + " replicates from replicate " + first);
        }
        Replicates tally = Replicates.empty();
        for (long number = first; number < first + count; number++) {
            tally = tally.plus(replicate(number));
        }
        return tally;
    }

    private Replicates replicate(long number) {
        long start = System.nanoTime();
        Ladder planned = ladder();
        int chains = chains(planned);
        int checkShots = chains * CHECK_SHOTS_PER_CHAIN;
        restart(number);
        Population population = Population.sample(walker, planned.top(), chains * START_SHOTS_PER_CHAIN);
        double checked = population.rate();
        for (Level rung : planned.rungs()) {
            population = population.descend(rung, chains);
            checked = rung.equals(planned.checked()) ? population.rate() : checked;
        }
        List<Integer> lightest = population.lightestFailure();
        int failures = Population.sample(walker, planned.checked(), checkShots).size();
        return new Replicates(
                List.of(population.rate()),
                walker.decodes(),
                System.nanoTime() - start,
                lightest,
                new SelfCheck(List.of(checked), checkShots, failures));
    }

    Ladder ladder() {
        return ladders.get(key, decoder, () -> {
            restart(PILOT);
            return Ladder.plan(walker);
        });
    }

    /** Every rung adds variance, so a long ladder gets more chains, which keeps its replicates from being too skewed. */
    private static int chains(Ladder ladder) {
        return Math.max(MIN_CHAINS, 3 * ladder.rungs().size() / 2);
    }

    private void restart(long number) {
        walker.restart(Hashing.mix(~key + Hashing.GOLDEN_GAMMA * number));
    }

    /** A decode takes about as long as its shot has errors, and one more. */
    private static double work(Level level) {
        return 1 + level.expectedErrors();
    }

    private static Optional<String> refusing(String what) {
        return Optional.of("Splitting needs independent errors with probabilities below one half, but this noise has "
                + what + ". Use direct sampling.");
    }
}
