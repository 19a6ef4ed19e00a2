import { readFileSync } from "node:fs";
import { type APIRequestContext, test as base, expect, type Locator, type Page } from "@playwright/test";
import type { Experiment, ExperimentSpec, Fit, Point } from "../../src/api/types";

export { expect };

export const SMALL_SWEEP: ExperimentSpec = {
  kind: "logical-failure",
  distances: [8, 16],
  errorRates: [0.08, 0.1, 0.12],
  shots: 400,
  seed: 1,
};

/** The service as a script sees it, to set a test up and to check the page against. */
class Service {
  constructor(private readonly request: APIRequestContext) {}

  async get<T>(path: string): Promise<T> {
    return (await this.request.get(`/api/v1${path}`, { failOnStatusCode: true })).json();
  }

  async post<T>(path: string, data: object): Promise<T> {
    return (await this.request.post(`/api/v1${path}`, { data, failOnStatusCode: true })).json();
  }

  /** Runs a variation of the small sweep to its end. */
  async run(changes: Partial<ExperimentSpec> = {}): Promise<number> {
    const { id } = await this.post<Experiment>("/experiments", { ...SMALL_SWEEP, ...changes });
    const status = async () => (await this.get<Experiment>(`/experiments/${id}`)).status;
    await expect.poll(status, { intervals: [100] }).toBe("completed");
    return id;
  }

  async points(id: number): Promise<Point[]> {
    return (await this.get<{ points: Point[] }>(`/experiments/${id}/points`)).points;
  }

  async fit(id: number, model: Fit["model"], query = ""): Promise<Fit | undefined> {
    return (await this.get<{ fits: Fit[] }>(`/experiments/${id}/fits${query}`)).fits.find((fit) => fit.model === model);
  }
}

interface Fixtures {
  service: Service;
  /** Chromium logs every refused request as an error. A test that provokes one adds its pattern here. */
  provoked: RegExp[];
}

/** Every browser test also fails on a console error or warning, an exception, or a request to another origin. */
export const test = base.extend<Fixtures>({
  baseURL: process.env.QUILT_TEST_URL,
  service: ({ request }, use) => use(new Service(request)),
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  provoked: ({}, use) => use([]),
  page: async ({ page, provoked }, use) => {
    const complaints: string[] = [];
    const origins = new Set<string>();
    page.on("console", (message) => ["error", "warning"].includes(message.type()) && complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(String(error)));
    page.on("request", (request) => origins.add(new URL(request.url()).origin));
    await use(page);
    expect(complaints.filter((text) => !provoked.some((pattern) => pattern.test(text)))).toEqual([]);
    expect([...origins]).toEqual([new URL(page.url()).origin]);
  },
});

export function button(scope: Page | Locator, name: string): Locator {
  return scope.getByRole("button", { name, exact: true });
}

export function field(scope: Page | Locator, label: string): Locator {
  return scope.getByLabel(label, { exact: true });
}

export function figure(page: Page, name: string): Locator {
  return page.getByRole("figure", { name, exact: true });
}

export function table(page: Page, name: string): Locator {
  return page.getByRole("table", { name, exact: true });
}

/** The symbols of a figure's data. Each is labelled with its tooltip. */
export function symbols(plot: Locator): Locator {
  return plot.locator('g[aria-label="dot"] > [aria-label]');
}

export function badge(page: Page): Locator {
  return page.locator(".page-title .badge");
}

/** The id of the experiment whose page is open, or about to open. */
export async function openedId(page: Page): Promise<number> {
  await page.waitForURL(/#\/experiments\/\d+$/);
  return Number(page.url().split("/").at(-1));
}

export async function downloaded(trigger: Locator): Promise<Buffer> {
  const [download] = await Promise.all([trigger.page().waitForEvent("download"), trigger.click()]);
  return readFileSync(await download.path());
}

/** The first number in a cell, which is the value before its interval. */
export async function numberIn(cell: Locator): Promise<number> {
  return Number.parseFloat((await cell.innerText()).replace("−", "-"));
}
