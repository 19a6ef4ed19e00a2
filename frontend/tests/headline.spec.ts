import type { Locator } from "@playwright/test";
import type { DecoderSummary } from "../src/api/types";
import { badge, button, expect, field, figure, numberIn, symbols, table, test } from "./support/fixtures";

const fills = (plot: Locator) =>
  symbols(plot).evaluateAll((marks) => marks.map((mark) => getComputedStyle(mark).stroke));

test("a sweep at one error rate opens with Λ and the best decoder, in its page and in the list", async ({
  page,
  service,
}) => {
  const id = await service.run({
    name: "Lone rate",
    code: "rotated-surface",
    noise: "phenomenological",
    distances: [3, 5],
    errorRates: [0.015],
    decoders: [{ type: "composite", a: 2, b: 1 }, { type: "mwpm" }],
    shots: 3000,
  });
  const lambda = await service.fit(id, "suppression");
  const { decoders } = await service.get<{ decoders: DecoderSummary[] }>(`/experiments/${id}/decoders`);
  await page.goto(`/#/experiments/${id}`);
  expect(await numberIn(field(page, "Λ per round").locator(".interval").first())).toBeCloseTo(
    lambda?.lambda?.value ?? 0,
    1,
  );
  const best = field(page, "Best decoder");
  await expect(best).toContainText(/mwpm0\.\d+ \[.*\]times the rate of composite a=2 b=1$/);
  expect(await numberIn(best.locator(".interval"))).toBeCloseTo(decoders[1]?.ratio?.value ?? 0, 2);
  await expect(page.getByRole("figure").first()).toHaveAccessibleName("Suppression with distance");
  await expect(figure(page, "Logical error rate")).toContainText("Code distance d");
  await expect(table(page, "Decoders").getByRole("row", { name: /^mwpm/ })).toContainText(/\d [µm]s/);

  await page.goto("/#/experiments?name=Lone rate");
  await expect(table(page, "Experiments")).toContainText(
    /composite a=2 b=1; mwpmd = 3, 5Λ per round, composite a=2 b=1: \d/,
  );
});

test("a decoder and a distance never share a colour, and each keeps its own", async ({ page, service }) => {
  const id = await service.run({ decoders: [{ type: "mwpm" }, { type: "revising", a: "d/4", b: "d/8" }] });
  await page.goto(`/#/experiments/${id}`);
  const plot = figure(page, "Logical error rate");
  await expect(symbols(plot)).toHaveCount(12);
  const ofDecoders = new Set(await fills(plot));
  expect(new Set(await fills(figure(page, "Work")))).toEqual(ofDecoders);
  await field(page, "Decoder").selectOption("mwpm");
  await expect(symbols(plot)).toHaveCount(6);
  expect(new Set([...ofDecoders, ...(await fills(plot))]).size).toBe(4);
});

test("gaps give a postselection curve, with a cut that is chosen afterwards", async ({ page, service }) => {
  const id = await service.run({
    code: "rotated-surface",
    distances: [5],
    errorRates: [0.08],
    shots: 2000,
    gaps: true,
  });
  const [point] = await service.points(id);
  const cut = point?.postselection?.findLast(({ discarded }) => discarded <= 0.8);
  await page.goto(`/#/experiments/${id}`);
  await expect(symbols(figure(page, "Logical error rate against the shots discarded")).nth(1)).toBeVisible();
  await field(page, "Discard at most (%)").fill("80");
  await expect.poll(() => numberIn(table(page, "Cuts").getByRole("cell").last())).toBeCloseTo(cut?.rate ?? 1, 3);
  expect(cut?.rate).toBeLessThan(point?.rate ?? 0);
});

test("points are added to an experiment", async ({ page, service }) => {
  const id = await service.run();
  await page.goto(`/#/experiments/${id}`);
  await page.getByRole("link", { name: "Add points" }).click();
  await field(page, "Distances").fill("12");
  await button(page, "Add the points").click();
  await expect(page).toHaveURL(new RegExp(`experiments/${id}$`));
  await expect(symbols(figure(page, "Logical error rate"))).toHaveCount(9);
});

test("an experiment with a precision takes a decoder and a finer precision", async ({ page, service }) => {
  const id = await service.run({
    distances: [4],
    errorRates: [0.1],
    shots: undefined,
    precision: 0.4,
    method: "direct",
  });
  const failures = async () => (await service.points(id)).map((point) => point.failures);
  await page.goto(`/#/new?grow=${id}`);
  await button(page, "Add a decoder").click();
  await field(page, "Decoder").last().selectOption("correlated");
  await button(page, "Add the points").click();
  await expect(badge(page)).toHaveText("completed");
  expect(await failures()).toEqual([26, 26]);
  await button(page, "Extend").click();
  await page.keyboard.press("Enter");
  await expect.poll(failures).toEqual([98, 98]);
});
