import type { Experiment, ExperimentSpec } from "../src/api/types";
import {
  badge,
  button,
  downloaded,
  expect,
  field,
  figure,
  numberIn,
  openedId,
  symbols,
  table,
  test,
} from "./support/fixtures";

test("a preset launches, its points arrive, and it can be cancelled and resumed", async ({ page, service }) => {
  await page.goto("/#/new?from=presets");
  await button(page, "Full").click();
  const preset = page.getByRole("article", { name: "schedule-control" });
  await expect(preset).toContainText("28 points, 2,800,000 shots");
  await button(preset, "Launch").click();
  const id = await openedId(page);

  const drawn = symbols(figure(page, "Logical error rate"));
  const shotsOnShow = () => drawn.evaluateAll((all) => all.map((symbol) => symbol.ariaLabel).join());
  await drawn.first().waitFor();
  const first = await shotsOnShow();
  expect(first).toMatch(/\d+ of [\d,]+ shots failed/);
  await expect.poll(shotsOnShow).not.toBe(first);
  await expect(page.locator(".page-title")).toContainText(/running\d+% · .+ left/);

  await page.getByRole("link", { name: "Workers" }).click();
  await expect(table(page, "Workers").getByRole("row")).toHaveCount(2);
  await table(page, "Experiments")
    .getByRole("link", { name: /Fig. 7/ })
    .click();

  await button(page, "Cancel").click();
  await expect(badge(page)).toHaveText("cancelled");
  await button(page, "Resume").click();
  await expect(badge(page)).toHaveText(/queued|running/);
  await button(page, "Cancel").click();
  await expect(badge(page)).toHaveText("cancelled");
  expect((await service.get<Experiment>(`/experiments/${id}`)).status).toBe("cancelled");
});

test("an edited preset runs to its end and shows the service's fit", async ({ page, service }) => {
  await page.goto("/#/new?from=presets");
  await page.getByRole("article", { name: "mismatch-scaling" }).getByRole("link", { name: "Edit first" }).click();
  await field(page, "Distances").fill("32");
  await field(page, "Shots per point").fill("400");
  await expect(field(page, "Size")).toContainText("Points30Shots in all12,000");
  await button(page, "Launch").click();
  const id = await openedId(page);
  await expect(badge(page)).toHaveText("completed");

  const fit = await service.fit(id, "ansatz");
  const cells = table(page, "Ansatz").getByRole("row", { name: "d = 32; p = 0.06" }).getByRole("cell");
  await expect.poll(() => numberIn(cells.nth(2))).toBeCloseTo(fit?.alpha?.value ?? Number.NaN, 1.9);
  expect(await numberIn(cells.nth(1))).toBeCloseTo(fit?.amplitude?.value ?? Number.NaN, 2);
  expect(await numberIn(cells.nth(3))).toBeCloseTo(fit?.xi?.value ?? Number.NaN, 1);

  const drawn = {
    "Target scan": 12,
    "Buffer scan": 12,
    "Diagonal scan": 10,
    "Correlation length": 2,
    "Geometry exponent": 2,
    "Agreement against the buffer": 10,
    "Matching ratio": 30,
  };
  for (const [name, count] of Object.entries(drawn)) await expect(symbols(figure(page, name)), name).toHaveCount(count);
  const [c = 0, alpha = 0, xi = 0] = [fit?.amplitude, fit?.alpha, fit?.xi].map((estimate) => estimate?.value);
  const csv = (await downloaded(button(figure(page, "Target scan"), "CSV"))).toString();
  const lineAtTwo = Number(/^fit,p = 0.06,b = 4,2,([^,]+)/m.exec(csv)?.[1]);
  expect(lineAtTwo).toBeCloseTo(c * (2 / 4) ** alpha * Math.exp(-4 / xi), 9);

  await field(page, "Tolerance η").fill("0.025");
  await expect(figure(page, "Agreement against the buffer")).toContainText("1 − η = 0.975");
  await expect(figure(page, "Adaptive buffer")).toContainText("η = 0.025");
});

test("the form shows each error beside its field, and the size before launch", async ({ page, provoked }) => {
  provoked.push(/status of 400/);
  await page.goto("/#/new");
  await field(page, "Physical error rates").fill("0.1, 0.7");
  await expect(field(page, "Physical error rates")).toHaveAccessibleDescription(/0\.7 is outside/);
  await field(page, "Physical error rates").fill("0.05 to 0.08 step 0.01");
  await field(page, "Shots per point").fill("10.000");
  await expect(field(page, "Shots per point")).toHaveAccessibleDescription(/expected a whole number/);
  await field(page, "Shots per point").fill("1e3");

  await field(page, "Distances").fill("16, 20");
  await button(page, "Add a decoder").click();
  await expect(field(page, "Target a")).toHaveAccessibleDescription(/not a whole number at d = 20/);
  await button(page, "Launch").click();
  await expect(page.getByRole("alert")).toContainText("decoders[1].a");
  await field(page, "Distances").fill("16, 24");
  await expect(field(page, "Size")).toContainText("Points16Shots in all16,000");
  await expect(page.locator('[aria-invalid="true"]')).toHaveCount(0);
});

test("a copy keeps every field, and every digit of a 64-bit seed", async ({ page, service, request }) => {
  const spec: Partial<ExperimentSpec> = {
    name: "original",
    code: "rotated-surface",
    noise: "phenomenological",
    rounds: "d/2",
    measurementErrorRate: 0.01,
    distances: [4],
    errorRates: [0.02],
    decoders: [{ type: "composite", a: "d/2", b: 1, schedule: "sequential", maxRounds: 2 }],
    maxFailures: 50,
    seed: "9223372036854775807",
    tags: ["plain", 'with, a comma and a "quote"'],
  };
  const original = await service.run(spec);
  await page.goto(`/#/experiments/${original}`);
  await expect(page.getByText("9223372036854775807")).toBeVisible();
  await page.getByRole("link", { name: "Copy" }).click();
  await expect(field(page, "Name")).toHaveValue("original (copy)");
  await field(page, "Name").fill("original");
  await button(page, "Launch").click();

  const rawSpec = async (id: number) =>
    /"spec":.*"engineVersion"/.exec(await (await request.get(`/api/v1/experiments/${id}`)).text())?.[0];
  const copied = await rawSpec(await openedId(page));
  expect(copied).toContain('"seed":9223372036854775807');
  expect(copied).toBe(await rawSpec(original));
});

test("an experiment samples an uploaded model", async ({ page, provoked }) => {
  provoked.push(/status of 400/);
  await page.goto("/#/new");
  await button(page, "Circuits").click();
  await expect(page.getByRole("alert")).toHaveText("models: needs at least one entry");
  await field(page, "Seed").fill("1");
  const buffer = Buffer.from("error(0.1) D0 L0\nerror(0.1) D0 D1\nerror(0.1) D1\n");
  await field(page, "Upload circuits or models").setInputFiles({
    name: "repetition.dem",
    mimeType: "text/plain",
    buffer,
  });
  await field(page, "Distance d").fill("3");
  await field(page, "Error rate p").fill("0.1");
  await button(page, "Launch").click();
  await expect(badge(page)).toHaveText("completed");
  // Two or three of the three mechanisms: 3 · 0.1² · 0.9 + 0.1³.
  await expect.poll(() => numberIn(table(page, "Points").getByRole("cell").nth(5))).toBeCloseTo(0.028, 1.7);
});
