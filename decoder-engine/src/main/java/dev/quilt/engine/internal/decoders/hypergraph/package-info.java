/**
 * The ensemble on models that matching cannot decode.
 *
 * <pre>
 * HypergraphEnsemble   decides when to stop
 *   Members            propose: PartBeliefs, then OrderedStatistics on a Region, by Elimination
 *   Explanations       splice the proposals and keep the best of each class, as weighed by Scales
 *   Contest            says which class leads, after Exchanges of events from the EventIndex
 *   CloseCall          sums the classes of a near tie in the trellis
 *   PartTable          the model as parts and pairs; EventOdds has their odds in one shot
 * </pre>
 */
package dev.quilt.engine.internal.decoders.hypergraph;
