package dev.quilt.engine.internal.splitting;

import dev.quilt.engine.decoder.Decoder;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.graph.Hashing;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.internal.Interruption;
import dev.quilt.engine.noise.NoiseModel;
import dev.quilt.engine.noise.Sampler;
import dev.quilt.engine.noise.ShotStream;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;

/**
 * Draws and changes shots, and asks the decoder whether they fail. A shot is an array of errors, in which one may occur
 * several times, and is never changed in place. One thread's scratch state.
 */
final class Walker {
    private final Rates rates;
    private final Sampler sampler;
    private final Decoder decoder;
    private final IndexList trial = new IndexList();
    private UniformRandomProvider random = new XoRoShiRo128PlusPlus(1, 1);
    private ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    private long decodes;

    Walker(NoiseModel noise, ShotStream stream, DecoderSpec spec) {
        rates = noise.errors().table(Rates.class, Rates::new);
        sampler = new Sampler(noise, stream);
        decoder = spec.newDecoder(noise.errors());
    }

    void restart(long seed) {
        random = new XoRoShiRo128PlusPlus(seed, Hashing.mix(seed) | 1);
        exponential = ZigguratSampler.Exponential.of(random);
        decodes = 0;
    }

    Rates rates() {
        return rates;
    }

    long decodes() {
        return decodes;
    }

    double uniform() {
        return random.nextDouble();
    }

    /** A fresh shot, if it fails. */
    int @Nullable [] sample(Level level) {
        trial.clear();
        addErrors(level::factor);
        return failingTrial();
    }

    /** Moves a share of the errors to their neighbours. Gives the new shot if it fails, and else the old one. */
    int[] shift(int[] shot, Level level, double share) {
        trial.clear();
        boolean changed = false;
        for (int error : shot) {
            int moved = random.nextDouble() < share ? rates.neighbour(error, level, random) : error;
            changed |= moved != error;
            trial.add(moved);
        }
        return changed && trialFails() ? trial.toArray() : shot;
    }

    /** Drops errors at random, so that a shot of one level becomes one of a lower level. Gives it if it still fails. */
    int @Nullable [] thin(int[] shot, Level from, Level to) {
        trial.clear();
        for (int error : shot) {
            int group = rates.groupOf(error);
            if (random.nextDouble() * from.factor(group) < to.factor(group)) {
                trial.add(error);
            }
        }
        return trial.size() < shot.length ? failingTrial() : shot;
    }

    /** Adds afresh the noise that {@link #thin} drops. Gives the shot if it still fails. */
    int @Nullable [] thicken(int[] shot, Level from, Level to) {
        trial.clear();
        for (int error : shot) {
            trial.add(error);
        }
        addErrors(group -> to.factor(group) - from.factor(group));
        return trial.size() > shot.length ? failingTrial() : shot;
    }

    /** The errors of a failing shot, ascending, without those that it can lose one by one and still fail. */
    int[] prune(int[] shot) {
        IndexList distinct = IndexList.of(shot);
        distinct.cancelPairs();
        int[] kept = distinct.toArray();
        int before;
        do {
            before = kept.length;
            for (int left = kept.length - 1; left >= 0; left--) {
                int dropped = kept[left];
                trial.clear();
                Arrays.stream(kept).filter(error -> error != dropped).forEach(trial::add);
                kept = trialFails() ? trial.toArray() : kept;
            }
        } while (kept.length < before);
        return kept;
    }

    /** Adds errors at the true rates times a factor for each group. */
    private void addErrors(IntToDoubleFunction factor) {
        double wait = exponential.sample();
        for (int group = 0; group < rates.groupCount(); group++) {
            for (wait -= factor.applyAsDouble(group) * rates.total(group); wait < 0; wait += exponential.sample()) {
                trial.add(rates.draw(group, random));
            }
        }
    }

    private int @Nullable [] failingTrial() {
        return trialFails() ? trial.toArray() : null;
    }

    private boolean trialFails() {
        Interruption.check();
        decodes++;
        sampler.load(trial);
        decoder.predict(sampler.defects());
        return decoder.fails(sampler.observables());
    }
}
