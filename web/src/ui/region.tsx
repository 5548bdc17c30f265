import { QueryErrorResetBoundary } from "@tanstack/react-query";
import { CloudAlert } from "lucide-react";
import { Suspense, useSyncExternalStore, type ReactNode } from "react";
import { ErrorBoundary, type FallbackProps } from "react-error-boundary";
import { explain } from "./problem";
import { ListSkeleton } from "./skeletons";

const listeners = new Set<() => void>();
let [restarts, retries] = [0, 0];

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Makes every region load afresh, those that have failed included. */
export function restartRegions(): void {
  restarts++;
  listeners.forEach((listener) => listener());
}

/** Makes the regions that have failed load again, and leaves the others as they are. */
export function retryRegions(): void {
  retries++;
  listeners.forEach((listener) => listener());
}

function Failure({
  error,
  resetErrorBoundary,
  isPage,
}: FallbackProps & { isPage?: boolean }): ReactNode {
  const Title = isPage ? "h1" : "p";
  return (
    <div role="alert" className="surface flex flex-col items-center gap-2 px-4 py-8 text-center">
      <span className="bg-error/10 text-error rounded-full p-3">
        <CloudAlert className="size-6" />
      </span>
      <Title className="font-semibold">This did not load</Title>
      <p className="text-muted text-sm wrap-anywhere">{explain(error)}</p>
      <button className="btn btn-sm mt-2" onClick={() => resetErrorBoundary()}>
        Try again
      </button>
    </div>
  );
}

interface RegionProps {
  /** The shape to show while it loads. By default, a list. */
  fallback?: ReactNode;
  /** A change of any of these clears a failure. */
  resetKeys?: unknown[];
  /** Whether it holds a page's heading, which a failure then has to supply. */
  isPage?: boolean;
  children: ReactNode;
}

/** A part of the page that loads and fails by itself, so its content needs only the happy path. */
export function Region({
  fallback = <ListSkeleton />,
  resetKeys = [],
  isPage,
  children,
}: RegionProps): ReactNode {
  const key = useSyncExternalStore(subscribe, () => restarts);
  const retry = useSyncExternalStore(subscribe, () => retries);
  const loading = (
    <div role="status" aria-label="Loading">
      {fallback}
    </div>
  );
  return (
    <QueryErrorResetBoundary key={key}>
      {({ reset }) => (
        <ErrorBoundary
          onReset={reset}
          resetKeys={[retry, ...resetKeys]}
          fallbackRender={(failure) => <Failure {...failure} isPage={isPage} />}
        >
          <Suspense fallback={loading}>{children}</Suspense>
        </ErrorBoundary>
      )}
    </QueryErrorResetBoundary>
  );
}
