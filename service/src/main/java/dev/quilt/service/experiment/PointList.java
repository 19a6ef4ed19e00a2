package dev.quilt.service.experiment;

import java.util.List;

/** An experiment's points, in the order of its spec. */
public record PointList(List<Point> points) {}
