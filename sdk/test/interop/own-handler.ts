import { isDeepStrictEqual } from "node:util";
import { createHandler, implement } from "@aesop/sdk/server";
import { exact } from "../support/exact";
import { callsApi, modes, probeApi, samples } from "./samples";

function probe(mode, name) {
  const values = samples[name][1];
  const positionOf = (value) =>
    values.findIndex((each) => isDeepStrictEqual(exact(each), exact(value)));
  return implement(probeApi(mode, name), {
    sample: (index) => values[index],
    describeSample: (index) => `sample ${index}`,
    describe: (value) => `sample ${positionOf(value)}`,
    echo: (value) => value,
  });
}

function calls(mode) {
  const fail = () => Promise.reject(new Error("A secret."));
  return implement(callsApi(mode), {
    constant: () => 42,
    nothing: () => undefined,
    curried: (a, b, c) => `${a} ${b} ${c}`,
    tupled: (pair) => pair.join(" "),
    endsInUnit: (a) => a,
    task: (a) => a + 1,
    upload: (name, bytes, size) => `${name} ${bytes} ${size}`,
    download: (count) => Uint8Array.from({ length: count }, (_, index) => 255 - index),
    crash: fail,
    refuse: fail,
  });
}

/** Aesop's twin of the F# server. `describe` answers with the sample that it was sent. */
export const ownHandler = createHandler(
  modes.flatMap((mode) => [calls(mode), ...Object.keys(samples).map((name) => probe(mode, name))]),
);
