// Compares the built types of each package with its report in api/. With --update it rewrites the reports.
import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { root } from "./root.mjs";

const update = process.argv.includes("--update");
const reportFolder = join(root, "api");

function configurationOf(name) {
  const projectFolder = join(root, "packages", name);
  const types = join(projectFolder, "dist/index.d.ts");
  const compilerOptions = { target: "ES2022", lib: ["ES2022"], module: "preserve", types: [] };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: types,
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder,
        reportTempFolder: join(root, "node_modules/.cache/api"),
        // A type that is not exported is still part of the signatures that use it.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: "error" } } },
    },
  });
}

mkdirSync(reportFolder, { recursive: true });
for (const name of readdirSync(join(root, "packages"))) {
  if (!existsSync(join(root, "packages", name, "package.json"))) continue;
  const { errorCount, apiReportChanged } = Extractor.invoke(configurationOf(name), {
    localBuild: update,
    printApiReportDiff: !update,
    messageCallback(message) {
      // Its own advice is to copy files by hand.
      if (/^console-(preamble|api-report-not-copied)$/.test(message.messageId)) message.handled = true;
    },
  });
  const outOfDate = apiReportChanged && !update;
  if (outOfDate) console.error(`api/${name}.api.md is out of date: run \`npm run api:update\``);
  if (outOfDate || errorCount > 0) process.exitCode = 1;
}
