import {
  ContractError,
  HttpError,
  InvalidArgumentsError,
  NetworkError,
  TimeoutError,
} from "@aesop/sdk";
import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";

/** Why something failed, in words for a user. */
export function explain(error: unknown): string {
  if (typeof error === "string") return error;
  if (error instanceof HttpError)
    return error.reason ?? `The server answered with status ${error.status}.`;
  if (error instanceof InvalidArgumentsError)
    return error.issues.map(({ message }) => message).join(" ");
  if (error instanceof NetworkError) return "The server cannot be reached. Check your connection.";
  if (error instanceof TimeoutError) return "The server took too long to answer.";
  if (error instanceof ContractError) return "The server's answer could not be read.";
  return "Something went wrong. Reloading the page may help.";
}

/** Tells of an action that failed. It shows nothing while there is no error. */
export function Problem({ error, lead }: { error: unknown; lead?: string }): ReactNode {
  if (!error) return null;
  return (
    <p role="alert" className="text-error flex gap-2 text-sm wrap-anywhere">
      <CircleAlert className="mt-px" />
      <span>
        {lead} {explain(error)}
      </span>
    </p>
  );
}
