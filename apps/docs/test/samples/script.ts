import ts from "typescript";
import { checkResult, matches } from "./shown.js";

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/** How a comment begins if it is meant as a result. */
const LOOKS_LIKE_RESULT = /^([-−\d"[{≈]|(about|throws|true|false|NaN|Infinity)\b)/;

/** A claim that a comment makes about the statement before it. */
interface Claim {
  readonly comment: string;
  readonly statement: ts.Statement;
}

/** Runs a TypeScript or JavaScript module, checks the results that it shows, and gives what it logs. */
export async function runScript(code: string): Promise<unknown[][]> {
  const source = ts.createSourceFile("sample.ts", code, ts.ScriptTarget.ES2022, true);
  const claims = claimsIn(source);
  const instrumented = claims.reduceRight(
    (text, claim, i) =>
      text.slice(0, claim.statement.getStart()) + instrument(claim, i) + text.slice(claim.statement.end),
    code,
  );
  const { outputText, diagnostics = [] } = ts.transpileModule(instrumented, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
    reportDiagnostics: true,
  });
  if (diagnostics.length > 0)
    throw new SyntaxError(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "\n"));

  const modules = new Map<string, unknown>();
  for (const { fileName } of ts.preProcessFile(code, true, true).importedFiles) {
    modules.set(fileName, await import(/* @vite-ignore */ fileName));
  }
  // Judged afterwards, so that a sample's own catch cannot swallow a failure.
  const seen: { index: number; value: unknown }[] = [];
  const logged: unknown[][] = [];
  await new AsyncFunction("require", "exports", "console", "__show", outputText)(
    (name: string) => modules.get(name),
    {},
    { log: (...values: unknown[]) => logged.push(values) },
    (index: number, value: unknown) => seen.push({ index, value }),
  );

  for (const [i, claim] of claims.entries()) {
    judge(
      claim,
      seen.filter(({ index }) => index === i).map(({ value }) => value),
    );
  }
  return logged;
}

function claimsIn(source: ts.SourceFile): Claim[] {
  const claims: Claim[] = [];
  const visit = (node: ts.Node): void => {
    const comment =
      ts.isExpressionStatement(node) || ts.isVariableStatement(node) ? claimOn(node) : undefined;
    if (comment === undefined) node.forEachChild(visit);
    else claims.push({ comment, statement: node as ts.Statement });
  };
  visit(source);
  return claims;
}

/** Any comment beside an expression is a claim. Beside a declaration, or just below, one that looks like it. */
function claimOn(statement: ts.ExpressionStatement | ts.VariableStatement): string | undefined {
  const after = statement.getSourceFile().text.slice(statement.end);
  const [, lineBreak, comment] = /^ *(\n)? *\/\/ *(.*)/.exec(after) ?? [];
  if (comment === undefined) return undefined;
  return (ts.isExpressionStatement(statement) && !lineBreak) || LOOKS_LIKE_RESULT.test(comment)
    ? comment.trim()
    : undefined;
}

function instrument({ comment, statement }: Claim, index: number): string {
  const text = statement.getText();
  if (comment.startsWith("throws ")) {
    return `try { ${text}; __show(${index}, "nothing"); } catch (error) { __show(${index}, error); }`;
  }
  if (ts.isVariableStatement(statement)) {
    return `${text}; __show(${index}, ${statement.declarationList.declarations[0].name.getText()});`;
  }
  const { expression } = statement as ts.ExpressionStatement;
  const logs = ts.isCallExpression(expression) && expression.expression.getText() === "console.log";
  return `__show(${index}, ${(logs ? expression.arguments[0] : expression).getText()});`;
}

function judge({ comment, statement }: Claim, values: readonly unknown[]): void {
  try {
    if (values.length === 0) throw new Error("is never reached");
    for (const value of values) {
      if (!comment.startsWith("throws ")) checkResult(comment, value);
      else if (!matches(comment, `throws ${value}`))
        throw new Error(`shows "${comment}", but throws ${value}`);
    }
  } catch (error) {
    throw new Error(`${statement.getText()} ${(error as Error).message}`);
  }
}
