/** Stim's file formats: detector error models, and shot data as streams. */
package dev.quilt.engine.stim;
