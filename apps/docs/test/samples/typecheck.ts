import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "./markdown.js";

/** Compiles each text as a strict module, and gives the errors under the text's name. */
export function typeErrors(texts: ReadonlyMap<string, string>, settings: ts.CompilerOptions = {}): string[] {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const project = ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options;
  const options = {
    ...project,
    ...settings,
    noUnusedLocals: false,
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
  const files = new Map([...texts].map(([name, text]) => [join(ROOT, `${name}.ts`), { name, text }]));

  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path)?.text ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files].flatMap(([path, { name }]) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(path))
      .map(({ messageText }) => `${name}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`),
  );
}
