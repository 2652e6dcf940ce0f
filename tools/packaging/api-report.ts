// Writes a report of each entry point's public API to api/. With --check it fails if one is out of date.
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { packages, root } from "../workspace.ts";

type Exports = Record<string, { import?: { types: string } }>;

const isCheck = process.argv.includes("--check");
const reportFolder = join(root, "api");
mkdirSync(reportFolder, { recursive: true });

for (const name of packages) {
  const projectFolder = join(root, "packages", name);
  const packageJsonFullPath = join(projectFolder, "package.json");
  const { exports } = JSON.parse(readFileSync(packageJsonFullPath, "utf8")) as { exports: Exports };

  for (const [subpath, { import: entry }] of Object.entries(exports)) {
    if (!entry || subpath === "./internal") continue;
    const reportFileName = name + subpath.slice(1).replace("/", "-");
    const config = ExtractorConfig.prepare({
      packageJsonFullPath,
      configObjectFullPath: undefined,
      configObject: {
        projectFolder,
        mainEntryPointFilePath: join(projectFolder, entry.types),
        newlineKind: "lf",
        compiler: { overrideTsconfig: { extends: "./tsconfig.json", include: [entry.types] } },
        apiReport: {
          enabled: true,
          reportFileName,
          reportFolder,
          reportTempFolder: join(root, "node_modules/.cache/api"),
          includeForgottenExports: true,
        },
        messages: {
          compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } },
          extractorMessageReporting: { default: { logLevel: ExtractorLogLevel.None } },
          tsdocMessageReporting: { default: { logLevel: ExtractorLogLevel.None } },
        },
      },
    });
    const { apiReportChanged, errorCount } = Extractor.invoke(config, {
      localBuild: !isCheck,
      messageCallback(message) {
        message.handled = message.logLevel !== ExtractorLogLevel.Error;
      },
    });
    const state = apiReportChanged ? (isCheck ? "is out of date: run `pnpm api`" : "written") : "is current";
    console.log(`api/${reportFileName}.api.md ${state}`);
    if (errorCount > 0 || (isCheck && apiReportChanged)) process.exitCode = 1;
  }
}
