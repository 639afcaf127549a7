import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "./markdown.js";

/** "Parameter implicitly has an 'any' type." A destructured parameter has another code, and is not excused. */
const UNTYPED_PARAMETER = 7006;

/**
 * Compiles each text as a strict module, and gives the errors under the text's name. Those named in `javascript`
 * cannot give their parameters types, and are excused from that alone.
 */
export function typeErrors(
  texts: ReadonlyMap<string, string>,
  settings: ts.CompilerOptions = {},
  javascript: ReadonlySet<string> = new Set(),
): string[] {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const project = ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options;
  const options = {
    ...project,
    ...settings,
    noUnusedLocals: false,
    noUnusedParameters: false,
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
  const files = new Map([...texts].map(([name, text]) => [join(ROOT, `${name}.ts`), { name, text }]));

  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path)?.text ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files].flatMap(([path, { name }]) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(path))
      .filter(({ code }) => !(javascript.has(name) && code === UNTYPED_PARAMETER))
      .map(({ messageText }) => `${name}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`),
  );
}
