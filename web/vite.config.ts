import { mockWorker } from "@aesop/mock-server/vite";
import tailwind from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defaultClientConditions, defineConfig, loadEnv } from "vite";

export default defineConfig(({ mode }) => {
  const hasRealBackend = Boolean(loadEnv(mode, import.meta.dirname).VITE_API_URL);
  return {
    plugins: [react(), tailwind(), hasRealBackend ? [] : mockWorker()],
    // Reading the two libraries from source makes an edit to either reload the app.
    resolve: { conditions: ["aesop-source", ...defaultClientConditions] },
    base: mode === "demo" ? "./" : "/",
    // Each of faker's locales is one large chunk, of which a page loads one.
    build: { outDir: `dist/${mode}`, chunkSizeWarningLimit: 1500 },
  };
});
