// The whole `aesop generate` command against the start-up of a bare `node`.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compare, report } from "./measure.js";

const area = (n) => `
module Area${n} =
    /// The state of an order.
    type Status${n} =
        | Draft
        | Sent of at: DateTime * by: string
        | Paid of decimal

    type Order${n} =
        { id: Guid
          title: string
          status: Status${n}
          lines: (string * int) list
          note: string option }

    let isOpen order =
        match order.status with
        | Paid _ -> false
        | _ -> true

    type IOrders${n}Api =
        { getAll: unit -> Async<Order${n} list>
          find: Guid -> Async<Order${n} option>
          save: Order${n} -> Async<Result<unit, string>> }
`;

const folder = mkdtempSync(join(tmpdir(), "aesop-bench-"));
const node = (...args) => execFileSync(process.execPath, args, { stdio: "ignore" });

function generating(lines) {
  const count = lines / (area(0).split("\n").length - 1);
  const areas = Array.from({ length: count }, (_, n) => area(n));
  const [input, output] = [join(folder, `${lines}.fs`), join(folder, `${lines}.ts`)];
  writeFileSync(input, `namespace Shop\nopen System\n${areas.join("")}`);
  const bin = join(import.meta.dirname, "../bin/aesop.js");
  return () => {
    rmSync(output, { force: true });
    node(bin, "generate", input, "--out", output, "--route", "/{api}/{method}");
  };
}

const tasks = {
  "bare node": () => node("-e", ""),
  "5,000 lines": generating(5000),
  "50,000 lines": generating(50_000),
};
report("aesop generate", await compare(tasks, { rounds: 7, warmUp: 1 }));
rmSync(folder, { recursive: true });
