import { defineConfig } from "vite";

export default defineConfig({
  base: "./",
  server: {
    // The service accepts a request whose Origin is its Host, so the proxy must change neither.
    proxy: { "/api/": { target: process.env.QUILT_URL ?? "http://127.0.0.1:8080", changeOrigin: false } },
  },
});
