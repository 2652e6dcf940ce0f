import { onTestFinished, vi } from "vitest";
import { program } from "../../packages/cli/src/program.ts";
import { library, workplace } from "./setup.ts";

export const parseCsv = (text) => library("csv-parse/sync").parse(text, { bom: true, columns: true });

/** As `workplace`, with a `batch` that runs in this process, one at a time. That spares a start of Node for each run. */
export async function studio(options = {}) {
  const place = await workplace(options);
  const before = process.cwd();
  process.chdir(place.cwd);
  for (const [name, value] of Object.entries(place.env)) vi.stubEnv(name, value);
  onTestFinished(() => {
    process.chdir(before);
    vi.unstubAllEnvs();
  });

  async function run(...args) {
    const output = { stdout: "", stderr: "" };
    const spies = Object.entries({ log: "stdout", error: "stderr" }).map(([method, stream]) =>
      vi.spyOn(console, method).mockImplementation((line) => {
        output[stream] += `${line}\n`;
      }),
    );
    const listeners = ["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK", "exit"].map((name) => [
      name,
      process.listeners(name),
    ]);
    try {
      await program.parseAsync(args, { from: "user" });
      const value = args.includes("--json") ? JSON.parse(output.stdout) : undefined;
      return { code: process.exitCode, ...output, value };
    } finally {
      process.exitCode = undefined;
      for (const spy of spies) spy.mockRestore();
      for (const [name, earlier] of listeners)
        for (const each of process.listeners(name)) if (!earlier.includes(each)) process.off(name, each);
    }
  }
  const batch = (file, ...more) =>
    run("batch", file, "--type", "flux2_pro_t2i", "--out", "out", "--concurrency", "20", "--yes", ...more);
  const prompts = () => place.jobs().map(({ input_json }) => input_json.prompt);
  return { ...place, run, batch, prompts, dryRun: (...args) => batch(...args, "--dry-run", "--json") };
}
