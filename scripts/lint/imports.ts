import ts from "typescript";

export interface Import {
  specifier: string;
  /** Where the specifier starts in the text. */
  offset: number;
}

function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) return node.arguments[0];
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal;
  return undefined;
}

/** Of every form: static or dynamic, of values or of types, and `export ... from`. */
export function importsIn(text: string): Import[] {
  const file = ts.createSourceFile("file.ts", text, ts.ScriptTarget.Latest);
  const imports: Import[] = [];
  const visit = (node: ts.Node): void => {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier))
      imports.push({ specifier: specifier.text, offset: specifier.getStart(file) });
    ts.forEachChild(node, visit);
  };
  visit(file);
  return imports;
}
