import { AesopError } from "@aesop/sdk";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { BrowserRouter, HashRouter } from "react-router";
import { createQueryClient } from "../api/query-client";
import { App } from "./app";
import "./styles.css";

// A static host cannot send every path to the app, so the demo keeps its path after the hash.
const Router = import.meta.env.MODE === "demo" ? HashRouter : BrowserRouter;

async function start(): Promise<void> {
  const queryClient = createQueryClient();
  // Vite settles this test when it builds, so a build for a real backend holds none of the mock.
  if (!import.meta.env.VITE_API_URL) {
    const { startBackend } = await import("./start-backend");
    await startBackend(queryClient);
  }

  // A failed call is shown in its region, and is no fault of the app's.
  const onCaughtError = (error: unknown): void => {
    if (!(error instanceof AesopError)) console.error(error);
  };
  createRoot(document.getElementById("root") as HTMLElement, { onCaughtError }).render(
    <StrictMode>
      <Router useTransitions={false}>
        <App queryClient={queryClient} />
      </Router>
    </StrictMode>,
  );
}

start().catch((error: Error) => {
  document.body.textContent = `Directory could not start. ${error.message}`;
  throw error;
});
