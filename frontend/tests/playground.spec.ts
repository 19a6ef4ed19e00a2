import { execFileSync } from "node:child_process";
import type { Page } from "@playwright/test";
import type { DecodeRequest, DecodeResponse, DecoderOptions } from "../src/api/types";
import { stepsOf } from "../src/playground/steps";
import { Torus } from "../src/playground/torus";
import { button, expect, field, table, test } from "./support/fixtures";

function torus(page: Page) {
  return page.getByRole("application");
}

/** Runs the command that the page shows. */
async function runCurl(page: Page): Promise<DecodeResponse> {
  const command = await field(page, "curl command").inputValue();
  return JSON.parse(execFileSync("sh", ["-c", `${command} --silent --noproxy '*'`], { encoding: "utf8" }));
}

test("a failed shot opens by its number, and its decode can be stepped through", async ({ page, service }) => {
  const id = await service.run({
    distances: [64],
    errorRates: [0.1],
    decoders: [{ type: "composite", a: 8, b: 8 }],
    shots: 20,
  });
  const [point] = await service.points(id);
  await page.goto(`/#/experiments/${id}`);
  await table(page, "Points").locator("a.shot").first().click();
  await expect(field(page, "Shot")).toHaveValue(String(point?.failedShots[0]));
  await expect(field(page, "Outcome")).toContainText("The shot failed");
  await expect(torus(page).locator(".differences")).toHaveAttribute("d", /^M/);

  const { trace = [], defects = [], failed } = await runCurl(page);
  expect(failed).toBe(true);
  const step = field(page, "This step");
  const residualDrawn = async () =>
    (await torus(page).locator(".residual").getAttribute("d"))?.match(/M/g)?.length ?? 0;
  await button(page, "Start").click();
  await expect.poll(residualDrawn).toBe(defects.length);
  await button(page, "Next").click();
  await expect(step).toContainText("Pass 1, step 1 of 2: 32 windows with a = 8, b = 8");
  await expect(torus(page).locator(".targets-even:not(.waiting)")).toHaveAttribute("d", /^M/);
  await button(page, "Next").click();
  await expect(torus(page).locator(".targets-odd:not(.waiting)")).toHaveAttribute("d", /^M/);
  expect(await residualDrawn()).toBe(trace[0]?.residualDefects.length);
  await button(page, "Next").click();
  await expect(step).toContainText(/Pass 2.* a = 16, b = 16/);
  await button(page, "End").click();
  await expect(step).toContainText(", 0 defects left");

  const success = [...Array(20).keys()].find((shot) => !point?.failedShots.includes(shot));
  await field(page, "Shot").fill(String(success));
  await button(page, "Open").click();
  await expect(field(page, "Outcome")).toContainText("The shot succeeded");
});

test("edges are flipped by pointer and by keyboard", async ({ page, provoked }) => {
  provoked.push(/status of 400/);
  await page.goto("/#/playground");
  await field(page, "Distance d").selectOption({ label: "8" });
  await field(page, "Decoder").selectOption("mwpm");
  await button(page, "Clear").click();
  const command = field(page, "curl command");
  await expect(command).toHaveValue(/"distance":8.*"errors":\[\]/);

  // Five of the eight edges of row 2: matching closes the loop the other way round.
  const cell = ((await torus(page).boundingBox())?.width ?? 0) / 8;
  for (const x of [0, 1, 2, 3]) await torus(page).click({ position: { x: (x + 1) * cell, y: 2.5 * cell } });
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await expect(command).toHaveValue(/"errors":\[32,34,36,38,40\]/);
  await expect(field(page, "Outcome")).toContainText(
    "The shot failed: errors and correction flip a logical observable.",
  );
  expect((await runCurl(page)).correction).toEqual([42, 44, 46]);
  await page.keyboard.press("r");
  await page.keyboard.press("Space");
  await expect(command).toHaveValue(/"errors":\[32,34,36,38,40,41\]/);

  await field(page, "Decoder").selectOption("revising");
  await field(page, "Target a").fill("d/3");
  await expect(field(page, "Target a")).toHaveAccessibleDescription(/not a whole number at d = 8/);
});

test("the stitched decoder shows the defects that wait after each round", async ({ page, service }) => {
  const id = await service.run({ distances: [32], errorRates: [0.08], shots: 1, seed: 1 });
  await page.goto(`/#/playground?experiment=${id}&point=0&shot=0`);
  await field(page, "Decoder").selectOption("stitched");
  await expect(field(page, "Buffer b")).toHaveCount(0);
  await expect(field(page, "curl command")).toHaveValue(/"type":"stitched","a":"d\/8"/);
  await expect(field(page, "Outcome")).toContainText("the same correction");

  const { trace = [] } = await runCurl(page);
  expect(trace.length).toBeGreaterThan(2);
  await button(page, "Start").click();
  for (const { a, residualDefects: waiting } of trace) {
    await button(page, "Next").click();
    await expect(field(page, "This step")).toContainText(
      new RegExp(`tiles? with a = ${a}.* ${waiting.length} defects? waiting`),
    );
    const drawn = await torus(page).locator(".residual").getAttribute("d");
    expect(drawn?.match(/M/g)?.length ?? 0).toBe(waiting.length);
  }
});

test("a shot that cannot be drawn still gets its verdict", async ({ page, service }) => {
  const id = await service.run({ code: "rotated-surface", distances: [3], errorRates: [0.1] });
  await page.goto(`/#/experiments/${id}`);
  await table(page, "Points").locator("a.shot").first().click();
  await expect(field(page, "Outcome")).toContainText("The shot failed");
  await expect(torus(page)).toHaveCount(0);
});

test("replaying a trace gives the service's residual after every round, and its correction", async ({ service }) => {
  const decoders: DecoderOptions[] = [
    { type: "mwpm" },
    { type: "correlated" },
    { type: "likeliest" },
    { type: "stitched", a: 2 },
    { type: "stitched", a: 4, correlated: true },
    { type: "patch", a: 4, b: 2, origin: [13, 14] },
    { type: "composite", a: 3, b: 1 },
    { type: "composite", a: 4, b: 1, schedule: "sequential" },
    { type: "revising", a: 2, b: 1 },
    { type: "revising", a: 4, b: 0, maxRounds: 2 },
  ];
  const id = await service.run({ distances: [15], errorRates: [0.09], shots: 1 });
  for (let shot = 0; shot < 8; shot++) {
    const { request } = await service.get<{ request: DecodeRequest }>(`/experiments/${id}/points/0/shots/${shot}`);
    for (const decoder of decoders) {
      const answer = await service.post<DecodeResponse>("/decode", { ...request, decoder, trace: true });
      const steps = stepsOf(new Torus(15), answer);
      expect(steps.at(-1)?.correction).toEqual(answer.correction);
      for (const [index, round] of (answer.trace ?? []).entries()) {
        expect(steps.findLast((step) => step.round === index + 1)?.residualDefects).toEqual(round.residualDefects);
      }
    }
  }
});
