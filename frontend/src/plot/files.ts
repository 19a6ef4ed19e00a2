import type { Chart } from "./chart";
import { csvOf } from "./csv";
import { draw } from "./draw";
import { element } from "./lettering";

/** At a journal's column width of 86 mm, this sets the tick labels in about 7 pt. */
const PRINT_WIDTH = 440;
const PIXELS_PER_UNIT = 5;

export const FORMATS = ["svg", "png", "csv"] as const;
export type Format = (typeof FORMATS)[number];

/** Pictures are black on white and of one size, whatever the screen's theme and width. */
export async function fileOf(chart: Chart, format: Format): Promise<Blob> {
  if (format === "csv") return new Blob([csvOf(chart)], { type: "text/csv" });
  const svg = draw(chart, PRINT_WIDTH, { tooltips: false });
  svg.querySelector("style")?.remove();
  svg.setAttribute("color", "#000");
  svg.prepend(element("rect", { width: "100%", height: "100%", fill: "#fff" }));
  const xml = new XMLSerializer().serializeToString(svg).replace(/[^\t\n\r\u0020-\uFFFD]/g, "\uFFFD");
  const picture = new Blob([xml], { type: "image/svg+xml" });
  return format === "svg" ? picture : rasterise(picture);
}

async function rasterise(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PIXELS_PER_UNIT, image.height * PIXELS_PER_UNIT);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob({ type: "image/png" });
}
