import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const LAUNCHER = fileURLToPath(new URL("../../../quilt", import.meta.url));

/** Without QUILT_DB_URL and its like, a test cannot reach the database of whoever runs it. */
const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("QUILT_"));
/** These servers live too briefly for the optimising compiler to pay. */
const env = { ...Object.fromEntries(inherited), QUILT_JAVA_OPTS: "-XX:TieredStopAtLevel=1" };

export interface Quilt {
  url: string;
  /** By role. */
  tokens: Record<string, string>;
  stop(): Promise<void>;
}

/** Starts the real service on a new data directory and a free port, with a token named after each role. */
export async function startQuilt(flags: string[] = [], roles: string[] = []): Promise<Quilt> {
  const folder = mkdtempSync(join(tmpdir(), "quilt-dashboard-"));
  const storage = ["--data-dir", folder];
  const tokens: Record<string, string> = {};
  for (const role of roles) {
    const create = ["token", "create", `${role}-token`, "--role", role, ...storage];
    tokens[role] = (await promisify(execFile)(LAUNCHER, create, { env })).stdout.trim();
  }
  const server = spawn(LAUNCHER, ["serve", "--port", "0", ...storage, ...flags], {
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(server, "exit");

  async function stop(): Promise<void> {
    server.kill();
    await exited;
    rmSync(folder, { recursive: true, force: true });
  }

  for await (const line of createInterface(server.stdout)) {
    const url = /ready at (\S+)/.exec(line)?.[1];
    if (url) return { url, tokens, stop };
  }
  await stop();
  throw new Error("quilt serve ended before it was ready.");
}
