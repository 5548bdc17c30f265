import { diagnosticAt, type Place } from "../../diagnostics.js";
import type { Type } from "../../model.js";

/** A type that is an error if an API reaches it. */
export function invalid(place: Place, message: string, fix: string): Type {
  return { kind: "invalid", diagnostic: diagnosticAt(place, message, fix) };
}

/** How to give a type a stand-in, for the end of a sentence. */
export function mapAdvice(name: string): string {
  return `pass --map ${name}=unknown or --map ${name}=./module.js#schema.`;
}
