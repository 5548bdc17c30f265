import { runProgram } from "@aesop/sdk/internal/cli";
import { packageFile } from "../hosts/node/package-file.js";
import { exportCommand } from "./export.js";
import { infraCommand } from "./infra/command.js";
import { routesCommand } from "./routes.js";
import { scaffoldCommand } from "./scaffold.js";
import { serveCommand } from "./serve.js";

/** Runs `aesop-mock` and gives the exit code. */
export function main(args: string[]): Promise<number> {
  const manifest = packageFile("package.json");
  const commands = {
    serve: serveCommand,
    routes: routesCommand,
    scaffold: scaffoldCommand,
    export: exportCommand,
    infra: infraCommand,
  };
  return runProgram({ name: "aesop-mock", manifest, commands }, args);
}
