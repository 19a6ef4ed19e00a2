import { type Palette, paletteOf } from "../plot/palette";
import { ascending, distinct } from "../ui/collections";
import { PAPER_TOLERANCES, toleranceName } from "./buffer";
import { errorRateName, familyOf, type Measured } from "./datum";

/** The colours of a page about these points. Scans of the geometry, which draw no series, put the error rates first. */
export function paletteFor(points: Measured[], scans = false): Palette {
  const series = distinct(points.map((point) => point.series));
  const families = distinct(series.map(familyOf));
  const distances = ascending(points.map((point) => point.distance)).map((distance) => `d = ${distance}`);
  const errorRates = ascending(points.map((point) => point.errorRate)).map(errorRateName);
  if (scans) return paletteOf([errorRates, distances, PAPER_TOLERANCES.map(toleranceName), series]);
  // At one error rate, as on hardware, the rounds are an axis and split no series.
  const isScanned = (point: Measured) =>
    families.length < series.length && (errorRates.length === 1 || point.errorRate === 0);
  const named = distinct(points.map((point) => (isScanned(point) ? familyOf(point.series) : point.series)));
  if (named.length === 1) return paletteOf(errorRates.length === 1 ? [named, distances] : [distances, errorRates]);
  return paletteOf([named, families.filter((family) => !named.includes(family)), distances, errorRates]);
}
