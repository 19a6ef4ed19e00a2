package dev.quilt.service.models.scenario;

import dev.quilt.service.web.json.JsonName;

/** The ways in which shots are drawn. Raise a way's revision when a seed gives other shots. */
public enum Sampling {
    /** Dephasing and phenomenological noise. */
    DEPHASING(1),
    DEPOLARIZING(1),
    /** Any built-in noise that has erasures. */
    ERASURES(1),
    /** An uploaded model whose errors are independent. */
    MODELS(1),
    /** An uploaded model with channels of which at most one branch occurs. */
    EXCLUSIVE_CHANNELS(1),

    /** Shots that were uploaded. */
    RECORDED(1),

    /** The replicates of splitting, on any noise that it takes. */
    SPLITTING(2);

    private final int revision;

    Sampling(int revision) {
        this.revision = revision;
    }

    public int revision() {
        return revision;
    }

    @Override
    public String toString() {
        return JsonName.of(this);
    }
}
