import type { Page } from "@playwright/test";
import { badge, button, expect, field, test } from "./support/fixtures";
import { type Quilt, startQuilt } from "./support/quilt";

let quilt: Quilt;

test.beforeAll(async () => {
  quilt = await startQuilt(["--require-tokens", "--threads", "0"], ["write", "read"]);
});

test.afterAll(() => quilt?.stop());

async function enter(page: Page, token: string): Promise<void> {
  await field(page, "Token").fill(token);
  await page.keyboard.press("Enter");
}

test("a new server asks for a token, offers the presets, and is missed when it stops", async ({ page, provoked }) => {
  provoked.push(/status of (401|503)/, /net::ERR_/);
  const { write: writer = "", read: reader = "" } = quilt.tokens;
  await page.goto(quilt.url);
  await enter(page, "wrong");
  await expect(field(page, "Token")).toHaveAccessibleDescription(/does not know that token/);

  await enter(page, ` ${writer} `);
  await expect(page.getByRole("heading", { name: "No experiments yet" })).toBeVisible();
  await button(page.getByRole("article", { name: "matching-crossing" }), "Launch").click();
  await expect(page.getByText("Waiting for a worker's first counts.")).toBeVisible();
  await page.reload();
  await expect(page.getByText("write-token (write)")).toBeVisible();
  await expect(button(page, "Cancel")).toBeVisible();

  await page.getByRole("link", { name: "Workers" }).click();
  await expect(page.getByText("No worker is alive")).toBeVisible();
  await page.getByRole("link", { name: "Playground" }).click();
  await expect(field(page, "curl command")).toHaveValue(/Bearer \$QUILT_TOKEN/);
  expect(await field(page, "curl command").inputValue()).not.toContain(writer);

  await page.goto(`${quilt.url}/#/experiments/1`);
  await button(page, "Forget token").click();
  await enter(page, reader);
  await expect(badge(page)).toBeVisible();
  await expect(button(page, "Cancel")).toHaveCount(0);

  await quilt.stop();
  await expect(page.getByRole("alert")).toContainText("The server cannot be reached.");
  await expect(badge(page)).toBeVisible();
});
