import type { FitList } from "../src/api/types";
import { badge, button, downloaded, expect, field, figure, numberIn, symbols, table, test } from "./support/fixtures";

const CROSSING = { distances: [8, 12, 16], errorRates: { from: 0.08, to: 0.13, step: 0.01 }, shots: 3000 };

test("the crossing is marked, the sliders start at the fit, and a window refits", async ({ page, service }) => {
  const id = await service.run(CROSSING);
  const collapse = await service.fit(id, "collapse");
  await page.goto(`/#/experiments/${id}`);
  await expect(figure(page, "Logical error rate")).toContainText(/p× = 0\.1\d+ \[.*\] for d = 12, 16/);

  const scaling = figure(page, "Finite-size scaling collapse");
  const slider = scaling.getByRole("slider", { name: "ν" });
  const leftmost = () => symbols(scaling).first().getAttribute("cx");
  await expect(scaling).toContainText(
    `p0 = ${Number(collapse?.p0?.value.toPrecision(4))}, ν = ${collapse?.nu?.value.toFixed(2)}`,
  );
  const atFit = await leftmost();
  await slider.press("Home");
  await expect(scaling).toContainText(/Not a fit: .* ν = 0.50/);
  expect(await leftmost()).not.toBe(atFit);
  await button(scaling, "Reset").click();
  await expect.poll(leftmost).toBe(atFit);

  const storedWindow = async () => (await service.get<FitList>(`/experiments/${id}/fits`)).window;
  const cells = table(page, "Finite-size scaling collapse").getByRole("cell");
  await field(page, "d ≥").selectOption({ label: "12" });
  await expect(cells.first()).toHaveText("mwpm; d = 12, 16");
  const trial = await service.fit(id, "collapse", "?minDistance=12");
  expect(await numberIn(cells.nth(1))).toBeCloseTo(trial?.p0?.value ?? Number.NaN, 3);
  expect(await storedWindow()).toEqual({});
  await button(page, "Store this window").click();
  await expect.poll(storedWindow).toEqual({ minDistance: 12 });

  await page.reload();
  await expect(cells.first()).toHaveText("mwpm; d = 12, 16");
  await field(page, "d ≥").selectOption("any");
  await expect(cells.first()).toHaveText("mwpm; d = 8, 12, 16");
});

test("a plot has tooltips with raw counts, and exports as SVG, PNG and CSV", async ({ page, service }) => {
  const id = await service.run();
  const points = await service.points(id);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(`/#/experiments/${id}`);
  const plot = figure(page, "Logical error rate");
  await symbols(plot).first().hover({ force: true });
  await expect(plot.locator('[aria-label="tip"]')).toContainText(`${points[0]?.failures} of 400 shots failed`);

  const csv = (await downloaded(button(plot, "CSV"))).toString().trim().split("\r\n");
  expect(csv).toEqual([
    "mark,group,variant,Physical error rate p,Logical error rate,low,high,shots,trials,failures",
    ...points.map(
      (p) => `point,d = ${p.distance},mwpm,${p.errorRate},${p.rate},${p.low},${p.high},400,400,${p.failures}`,
    ),
  ]);

  const svg = (await downloaded(button(plot, "SVG"))).toString();
  expect(svg).toMatch(/^<svg xmlns=[^>]* color="#000"/);
  for (const words of ["Logical error rate", "Physical error rate", " = 16"]) expect(svg).toContain(words);
  expect(svg).not.toMatch(/var\(|NaN/);

  const png = await downloaded(button(plot, "PNG"));
  const picture = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]));
    const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
    canvas?.drawImage(image, 0, 0);
    const pixels = new Uint32Array(
      canvas?.getImageData(0, 0, image.width, image.height).data.buffer ?? new ArrayBuffer(0),
    );
    const [white, black, blue] = [0xffffffff, 0xff000000, 0xffb27200];
    return { width: image.width, paper: pixels[0] === white, ink: pixels.includes(black), data: pixels.includes(blue) };
  }, png.toString("base64"));
  expect(picture).toEqual({ width: 2200, paper: true, ink: true, data: true });

  expect((await downloaded(button(page, "sinter CSV"))).toString()).toMatch(/^\s*shots,\s*errors,/);
});

test("a lone point with no failures is an upper limit on both scales", async ({ page, service }) => {
  const id = await service.run({ distances: [16], errorRates: [0.001] });
  const [point] = await service.points(id);
  await page.goto(`/#/experiments/${id}`);
  const plot = figure(page, "Logical error rate");
  for (const scale of ["Log", "Linear"]) {
    await button(plot, scale).click();
    await expect(button(plot, scale)).toHaveAttribute("aria-pressed", "true");
    await expect(plot).toContainText("upper limit");
    await expect(symbols(plot)).toBeInViewport();
    expect(await plot.innerHTML()).not.toContain("NaN");
  }
  expect((await downloaded(button(plot, "CSV"))).toString()).toContain(`upper limit,mwpm,,mwpm,${point?.high},`);
  await page.getByText("Fits that the data do not support").click();
  await expect(page.getByText(/No collapse: too few distances/)).toBeVisible();
});

test("passes, work and depth are plotted for a quasi-local decoder", async ({ page, service }) => {
  const id = await service.run({ decoders: [{ type: "revising", a: "d/4", b: "d/8" }] });
  const [point] = await service.points(id);
  await page.goto(`/#/experiments/${id}`);
  for (const name of ["Passes", "Work", "Parallel depth"]) await expect(symbols(figure(page, name))).toHaveCount(6);
  const firstRow = (await downloaded(button(figure(page, "Work"), "CSV"))).toString().split("\r\n")[1];
  expect(Number(firstRow?.split(",")[4])).toBeCloseTo((point?.work ?? 0) / 400 / 64, 9);
});

test("an experiment is extended, and deleted only after a question", async ({ page, service, request }) => {
  const id = await service.run();
  await page.goto(`/#/experiments/${id}`);
  await button(page, "Extend").click();
  await field(page, "Shots per point, in all").fill("1,000");
  await page.keyboard.press("Enter");
  await expect(table(page, "Points").getByRole("cell", { name: "1,000" })).toHaveCount(6);
  await expect(badge(page)).toHaveText("completed");

  const status = async () => (await request.get(`/api/v1/experiments/${id}`)).status();
  await button(page, "Delete").click();
  await page.keyboard.press("Escape");
  await expect(button(page, "Delete")).toBeFocused();
  expect(await status()).toBe(200);
  await page.keyboard.press("Enter");
  await button(page.getByRole("dialog"), "Delete").click();
  await expect(page).toHaveURL(/#\/experiments$/);
  expect(await status()).toBe(404);
});
