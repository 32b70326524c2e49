// Reads the public names and their comments from the sources.
import { basename, relative } from 'node:path';
import ts from 'typescript';
import { entryFiles, root } from '../../../.config/entries.js';

export interface Member {
  name: string;
  /** What follows the name in a declaration, such as `?: string` or `(path: string): Field`. */
  type: string;
  text: string;
  declaration: ts.Declaration;
}

export interface Entry {
  name: string;
  /** The file that declares it, from the project's root. */
  file: string;
  /** The entry points that export it. */
  modules: string[];
  text: string;
  declaration: ts.Declaration;
  signatures: string[];
  options: Member[];
  members: Member[];
  /** The public types whose options or members it has too. */
  inherits: string[];
}

const isOurs = (node: ts.Node): boolean => !node.getSourceFile().fileName.includes('/node_modules/');
const isInternal = (node: ts.Node): boolean => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');

/** Source text on one line, with no comments. */
const oneLine = (text: string): string =>
  text
    .replace(/\/\*[^]*?\*\/|^ *\/\/.*$/gm, '')
    .replace(/\s+/g, ' ')
    .replace(/(?<=[(<[]) |,? (?=[)>\]])|[,;](?= })/g, '')
    .replace(/^ ?\| /, '')
    .trim();

/** The parameters and the result. Type parameters and destructuring are for the compiler. */
function signatureOf({ parameters, type }: ts.SignatureDeclaration): string {
  const listed = parameters
    .filter((one) => one.name.getText() !== 'this')
    .map(({ name, type, dotDotDotToken, questionToken, initializer }) => {
      const called = ts.isIdentifier(name) ? name.text.replace(/^_/, '') : 'options';
      const isOptions = called === 'options' && (!type || /^O\b/.test(type.getText()));
      const typed = type && !isOptions ? `: ${oneLine(type.getText())}` : '';
      return `${dotDotDotToken ? '...' : ''}${called}${questionToken || initializer ? '?' : ''}${typed}`;
    });
  const result = type && oneLine(type.getText());
  return `(${listed.join(', ')})${result && !result.startsWith('Built<') ? `: ${result}` : ''}`;
}

class Reader {
  readonly checker: ts.TypeChecker;
  /** Each public name, with the entry points that export it. */
  readonly exported = new Map<ts.Symbol, { name: string; modules: string[] }>();

  constructor(program: ts.Program) {
    this.checker = program.getTypeChecker();
    // The languages and the lean entry export no names of their own.
    for (const file of entryFiles().filter((path) => !/[\\/](locales[\\/]|lean)/.test(path))) {
      const module = this.checker.getSymbolAtLocation(program.getSourceFile(file)!);
      const path = basename(file, '.ts') === 'index' ? 'limone-forms' : `limone-forms/${basename(file, '.ts')}`;
      for (const alias of module ? this.checker.getExportsOfModule(module) : []) {
        const symbol = alias.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(alias) : alias;
        if (!this.exported.has(symbol)) this.exported.set(symbol, { name: alias.name, modules: [] });
        this.exported.get(symbol)!.modules.push(path);
      }
    }
  }

  /** TypeScript gives the comment of each overload and merged declaration, and an overridden member's if there is none. */
  textOf(symbol: ts.Symbol): string {
    return ts.displayPartsToString(symbol.getDocumentationComment(this.checker)).trim();
  }

  member(symbol: ts.Symbol): Member | undefined {
    const declaration = symbol.declarations?.find(isOurs);
    if (!declaration || isInternal(declaration) || /^(#|__|~|prototype$)/.test(symbol.name)) return undefined;
    const modifiers = ts.getCombinedModifierFlags(declaration);
    if (modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier) return undefined;
    const isMethod = ts.isMethodDeclaration(declaration) || ts.isMethodSignature(declaration);
    const written = (declaration as ts.PropertyDeclaration).type?.getText();
    const value = oneLine(written ?? this.checker.typeToString(this.checker.getTypeOfSymbol(symbol)));
    const mark = symbol.flags & ts.SymbolFlags.Optional ? '?' : '';
    return {
      name: modifiers & ts.ModifierFlags.Static ? `static ${symbol.name}` : symbol.name,
      type: isMethod ? mark + signatureOf(declaration) : `${mark}: ${value}`,
      text: this.textOf(symbol),
      declaration,
    };
  }

  /** A type's members. Those that come from another public type are left to its entry, and it is named in `inherits`. */
  membersOf(type: ts.Type, self: ts.Symbol, inherits: Set<string>): Member[] {
    return this.checker.getPropertiesOfType(type).flatMap((symbol) => {
      const member = this.member(symbol);
      if (!member) return [];
      const owner = this.ownerOf(member.declaration, self);
      if (owner) inherits.add(owner);
      return owner || this.overrides(member) ? [] : [member];
    });
  }

  /** The other public type whose entry lists a member. */
  ownerOf(declaration: ts.Declaration, self: ts.Symbol): string | undefined {
    const parent = ts.isParameter(declaration) ? declaration.parent.parent : declaration.parent;
    const holder = this.checker.getTypeAtLocation(parent).getSymbol();
    const chain = [self, ...this.basesOf(self)];
    const from = chain.indexOf(holder!);
    const owner = from < 0 ? holder : chain.slice(0, from + 1).findLast((one) => this.exported.has(one));
    return owner === self ? undefined : this.exported.get(owner!)?.name;
  }

  basesOf(symbol: ts.Symbol): ts.Symbol[] {
    const type = this.checker.getDeclaredTypeOfSymbol(symbol);
    const bases = type.isClassOrInterface() ? this.checker.getBaseTypes(type) : [];
    return bases.flatMap((base) => (base.symbol ? [base.symbol, ...this.basesOf(base.symbol)] : []));
  }

  /** An override with no comment of its own has nothing to add to what it overrides. */
  overrides({ declaration }: Member): boolean {
    const isOverride = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Override;
    return !!isOverride && !ts.getJSDocCommentsAndTags(declaration).length;
  }

  /** The type of the parameter that holds a function's or a constructor's options. */
  optionsOf(signatures: readonly ts.Signature[]): ts.Type[] {
    return signatures.flatMap(({ parameters }) =>
      parameters
        .filter(({ name }) => /^(options|bounds|__\d)$/.test(name))
        .map((parameter) => this.checker.getNonNullableType(this.checker.getTypeOfSymbol(parameter)))
        .map((type) => this.checker.getApparentType(type)),
    );
  }

  entry(symbol: ts.Symbol): Entry {
    const { checker } = this;
    const { name, modules } = this.exported.get(symbol)!;
    const declarations = symbol.declarations!;
    const value = symbol.flags & ts.SymbolFlags.Value ? checker.getTypeOfSymbol(symbol) : undefined;
    const isShape = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias);
    const [calls, constructors] = [value?.getCallSignatures() ?? [], value?.getConstructSignatures() ?? []];
    const declared = isShape ? checker.getDeclaredTypeOfSymbol(symbol) : undefined;
    const shapes = [declared, calls.length ? undefined : value].filter((type) => type && !type.isUnion()) as ts.Type[];
    const inherits = new Set<string>();
    const list = (types: ts.Type[]): Member[] => {
      const all = types.flatMap((type) => this.membersOf(type, symbol, inherits));
      return all.filter((one, pos) => all.findIndex((other) => other.name === one.name) === pos);
    };
    const options = list(this.optionsOf([...calls, ...constructors]));
    const members = list(shapes);
    const written = (signature: ts.Signature): string =>
      signature.declaration ? signatureOf(signature.declaration as ts.SignatureDeclaration) : '()';
    const isAbstract = ts.getCombinedModifierFlags(declarations[0]!) & ts.ModifierFlags.Abstract;
    const alias = members.length || value ? undefined : declarations.find(ts.isTypeAliasDeclaration);
    const signatures = [
      ...calls.map((one) => name + written(one)),
      ...(isAbstract ? [] : constructors).map((one) => `new ${name}${written(one).replace(/\): .*$/, ')')}`),
      ...(alias ? [`type ${name} = ${oneLine(alias.type.getText())}`] : []),
    ];
    return {
      name,
      file: relative(root, declarations[0]!.getSourceFile().fileName).replaceAll('\\', '/'),
      modules,
      text: this.textOf(symbol),
      declaration: declarations[0]!,
      signatures: [...new Set(signatures)],
      options,
      members,
      inherits: [...inherits],
    };
  }
}

export function publicEntries(program: ts.Program): Entry[] {
  const reader = new Reader(program);
  const entries = [...reader.exported.keys()].map((symbol) => reader.entry(symbol));
  // The type of a schema class declares a node's members again, only to give them narrower types.
  const ofNodes = new Set(entries.find(({ name }) => name === 'SchemaNode')!.members.map(({ name }) => name));
  return entries.map((entry) => {
    if (!entry.file.startsWith('src/schema/classes/') || !entry.members.length) return entry;
    const members = entry.members.filter(({ name }) => !ofNodes.has(name));
    return { ...entry, members, inherits: [...entry.inherits.filter((name) => name !== 'ClassNode'), 'SchemaNode'] };
  });
}
