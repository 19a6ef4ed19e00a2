/** Uploaded models, and decoding as a service: one syndrome of a model, or a batch of a model or a built-in code. */
package dev.quilt.service.model;
