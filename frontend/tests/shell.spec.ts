import { expect, table, test } from "./support/fixtures";

test("the page is served with a policy that forbids inline and foreign scripts", async ({ page, provoked }) => {
  provoked.push(/Content Security Policy/);
  const response = await page.goto("/");
  expect(response?.headers()["content-security-policy"]).toContain("default-src 'self'");
  await expect(page.addScriptTag({ content: "document.title = 'ran'" })).rejects.toThrow();
});

test("a page waits out an outage, and names what does not exist", async ({ page, context, provoked }) => {
  provoked.push(/ERR_INTERNET_DISCONNECTED/, /status of 404/);
  await page.goto("/#/nowhere");
  await expect(page.getByRole("heading", { name: "No such page" })).toBeVisible();
  await context.setOffline(true);
  await page.getByRole("link", { name: "Workers" }).click();
  await expect(page.getByRole("alert")).toContainText("The server cannot be reached.");
  await expect(page.getByText("Waiting for the server, to load the workers.")).toBeVisible();
  await context.setOffline(false);
  await expect(table(page, "Workers")).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);

  await page.goto("/#/experiments/999999");
  await expect(page.getByRole("alert")).toContainText("999999");
});

test("every view fits a screen 400 px wide", async ({ page, service }) => {
  const name = "W".repeat(150);
  const failures = await service.run({
    name,
    tags: ["t".repeat(90)],
    decoders: [{ type: "mwpm" }, { type: "composite", a: 2, b: 1 }],
  });
  const other = await service.run({ name });
  const geometries = [1, 2, 3].flatMap((length) => [
    { a: length, b: 4 },
    { a: 4, b: length },
  ]);
  const patches = await service.run({ kind: "matching-ratio", distances: [16], geometries, shots: 100 });
  const views = {
    "/experiments": ".name",
    [`/experiments/${failures}`]: "details",
    [`/experiments/${patches}`]: 'figure[aria-label="Adaptive buffer"] svg',
    [`/new?copy=${failures}`]: "aside details",
    "/new?from=presets": "article",
    "/new?from=sinter": '[type="file"]',
    [`/compare?ids=${other},${failures}`]: ".verdict",
    [`/playground?experiment=${failures}&point=1&shot=0`]: ".lattice",
    "/workers": "table",
  };
  await page.setViewportSize({ width: 400, height: 800 });
  for (const [path, ready] of Object.entries(views)) {
    await page.goto(`/#${path}`);
    await expect(page.locator(ready).first()).toBeAttached();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBeLessThanOrEqual(400);
  }
});
