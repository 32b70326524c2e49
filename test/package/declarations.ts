// Reads the public API from the sources, as TypeScript declares it.
import { join, relative } from 'node:path';
import ts from 'typescript';
import { entryFiles, root } from '../../.config/entries.js';

export function sourceProgram(): ts.Program {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const emit = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, rootDir: root };
  // The wiring finds the views by a pattern, which TypeScript does not follow.
  const views = ts.sys.readDirectory(join(root, 'widgets'), ['.ts'], [], ['*/view.ts']);
  return ts.createProgram([...entryFiles(), ...views], {
    ...options,
    ...emit,
    stripInternal: true,
    removeComments: true,
  });
}

const declarationOf = (source: string): string => source.replace(/\.ts$/, '.d.ts');

/** A program of nothing but the declarations, so that no name from a dependency resolves. */
function declarationProgram(program: ts.Program): ts.Program {
  const files = new Map<string, string>();
  program.emit(undefined, (name, text) => files.set(name, text));
  const options = { noLib: true, types: [], moduleResolution: ts.ModuleResolutionKind.Bundler };
  const host = ts.createCompilerHost(options, true);
  host.fileExists = (name) => files.has(name);
  host.readFile = (name) => files.get(name);
  return ts.createProgram(entryFiles().map(declarationOf), options, host);
}

/** The names that each entry point exports, and the declarations of those and of all that they refer to. */
export function publicApi(source: ts.Program): { names: Map<string, string[]>; declarations: string[] } {
  const program = declarationProgram(source);
  const checker = program.getTypeChecker();
  const found = new Map<ts.Node, string>();

  function visit(node: ts.Node): void {
    if (ts.isIdentifier(node)) add(checker.getSymbolAtLocation(node));
    node.forEachChild(visit);
  }

  function add(given: ts.Symbol | undefined): void {
    const symbol = given && given.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(given) : given;
    for (const declaration of symbol?.declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      if (!statement.parent || !ts.isSourceFile(statement.parent) || found.has(statement)) continue;
      found.set(statement, symbol!.name);
      visit(statement);
    }
  }

  const names = new Map<string, string[]>();
  for (const entry of entryFiles().sort()) {
    const file = program.getSourceFile(declarationOf(entry))!;
    const module = checker.getSymbolAtLocation(file);
    const exported = module ? checker.getExportsOfModule(module) : [];
    const path = relative(join(root, 'src'), entry).replace(/^i18n.|\.ts$/g, '');
    // A widget's entry exports nothing.
    if (!/^lean./.test(path))
      names.set(path === 'index' ? 'limone-forms' : `limone-forms/${path}`, exported.map(({ name }) => name).sort());
    if (!path.startsWith('locales')) exported.forEach(add);
  }
  for (const entry of [join(root, 'src/api.ts'), ...entryFiles().sort()]) {
    const { statements } = program.getSourceFile(declarationOf(entry))!;
    for (const statement of statements.filter(ts.isModuleDeclaration)) found.set(statement, 'global');
  }
  const sorted = [...found].sort(([, a], [, b]) => a.localeCompare(b, 'en'));
  const textOf = (node: ts.Node): string =>
    node
      .getText()
      .replace(/^(export )?(default )?(declare )?/, '')
      .replace(/^ *(#private;|private .*)\n/gm, '')
      .replace(/import\(["'][^"']*["']\)\./g, '');
  return { names, declarations: sorted.map(([node]) => textOf(node)) };
}

/** The keys of every view's `static templates`. */
export function templateNames(program: ts.Program): string[] {
  const checker = program.getTypeChecker();
  const names = program
    .getSourceFiles()
    .filter(({ isDeclarationFile }) => !isDeclarationFile)
    .flatMap(({ statements }) => statements.filter(ts.isClassDeclaration))
    .flatMap(({ members }) => members.filter(ts.isPropertyDeclaration))
    .filter(({ name, initializer }) => name.getText() === 'templates' && initializer)
    .flatMap(({ initializer }) => checker.getTypeAtLocation(initializer!).getProperties());
  return [...new Set(names.map(({ name }) => name))].sort();
}
