import { startQuilt } from "./quilt";

/** One server for all tests. Each makes the experiments that it needs. */
export default async function setup(): Promise<() => Promise<void>> {
  const quilt = await startQuilt();
  process.env.QUILT_TEST_URL = quilt.url;
  return quilt.stop;
}
