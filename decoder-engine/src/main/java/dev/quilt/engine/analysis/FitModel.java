package dev.quilt.engine.analysis;

/** The forms that are fitted. */
public enum FitModel {
    ANSATZ("ansatz", "ε = C (a/b)^α exp(−b/ξ), by weighted least squares on ln ε"),
    TARGET_SCAN("target-scan", "ε = C a^power at one b, by weighted least squares on ln ε"),
    BUFFER_SCAN("buffer-scan", "ε = C b^power exp(−b/ξ) at one a, by weighted least squares on ln ε"),
    DIAGONAL_SCAN("diagonal-scan", "ε = C b^power exp(−b/ξ) along a = b, by weighted least squares on ln ε"),
    CROSSING("crossing", "the zero of a weighted line through two distances' difference in log-odds"),
    COLLAPSE("collapse", "the rate's log-odds as a cubic in (p − p0) d^(1/ν), by weighted least squares");

    private final String label;
    private final String estimator;

    FitModel(String label, String estimator) {
        this.label = label;
        this.estimator = estimator;
    }

    public String label() {
        return label;
    }

    /** One sentence on how the parameters and their intervals are found. */
    public String method() {
        return estimator + "; 95% percentile intervals from " + Bootstrap.REPLICATES
                + " bootstrap resamples of the shots";
    }
}
