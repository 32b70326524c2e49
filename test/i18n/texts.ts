import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../.config/entries.js';

/** The titles of buttons that have just a name. */
const BUTTONS = ['Submit', 'Save', 'Cancel', 'Reset'];

/** The test kit is in English only, and the plain wording has catalogues of its own. */
const APART = /^testing|plain-wording/;

function literalsOf(node: ts.Node | undefined): string[] {
  if (!node) return [];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(literalsOf);
  if (ts.isBinaryExpression(node)) return literalsOf(node.right);
  return ts.isStringLiteralLike(node) ? [node.text] : [];
}

function textsIn(node: ts.Node, found: Set<string>): void {
  if (ts.isCallExpression(node)) {
    const callee = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression;
    if (ts.isIdentifier(callee) && ['message', 't', 'format'].includes(callee.text))
      for (const text of literalsOf(node.arguments[0])) found.add(text);
  }
  node.forEachChild((child) => textsIn(child, found));
}

/** Every English text that the package can show: what its source gives to `message`, `t` and `format`. */
export function builtInTexts(): string[] {
  const found = new Set(BUTTONS);
  for (const folder of ['src', 'widgets', 'templates']) {
    const files = readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' });
    for (const file of files.filter((name) => name.endsWith('.ts') && !APART.test(name))) {
      const source = readFileSync(join(root, folder, file), 'utf8');
      textsIn(ts.createSourceFile(file, source, ts.ScriptTarget.Latest), found);
    }
  }
  return [...found].filter((text) => /\p{L}/u.test(text.replace(/\$\{\w+\}/g, ''))).sort();
}
