import { QueryErrorResetBoundary } from "@tanstack/react-query";
import { Suspense, type ReactNode } from "react";
import { ErrorBoundary, getErrorMessage, type FallbackProps } from "react-error-boundary";

function Failure({ error, resetErrorBoundary }: FallbackProps): ReactNode {
  return (
    <div role="alert" className="alert alert-error alert-soft">
      <span>{getErrorMessage(error)}</span>
      <button className="btn btn-sm" onClick={resetErrorBoundary}>
        Try again
      </button>
    </div>
  );
}

/** A part of the page that loads and fails by itself, so its content needs only the happy path. */
export function Region({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="flex flex-col gap-2">
      <h2 className="text-lg font-semibold">{title}</h2>
      <QueryErrorResetBoundary>
        {({ reset }) => (
          <ErrorBoundary onReset={reset} FallbackComponent={Failure}>
            <Suspense
              fallback={<div role="status" aria-label="Loading" className="skeleton h-10" />}
            >
              {children}
            </Suspense>
          </ErrorBoundary>
        )}
      </QueryErrorResetBoundary>
    </section>
  );
}
