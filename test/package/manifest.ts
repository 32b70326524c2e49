// Describes the public tags in the Custom Elements Manifest format, which editors and Storybook read.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SchemaFieldElement, SchemaFormElement } from 'limone-forms';
import ts from 'typescript';
import { root } from '../../.config/entries.js';

const TAGS = { 'schema-form': SchemaFormElement, 'schema-field': SchemaFieldElement };
const MODULE = 'dist/src/index.js';

/** What a template is given is no part of what a page may use. */
const VIEW_MEMBERS = ['t', 'use', 'child'];

export function themeProperties(): string[] {
  const folder = join(root, 'templates/theme');
  const css = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
  return [...new Set(css.join().match(/(?<=var\()--sf-[\w-]+/g))].sort();
}

function isForPages(member: ts.Symbol): boolean {
  const [declaration] = member.declarations ?? [];
  return (
    !!declaration &&
    !declaration.getSourceFile().fileName.includes('/node_modules/') &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !member.getJsDocTags().some(({ name }) => name === 'internal') &&
    !/^(#|requestUpdate$|\w+Callback$)/.test(member.name) &&
    !VIEW_MEMBERS.includes(member.name)
  );
}

export function manifest(program: ts.Program) {
  const checker = program.getTypeChecker();
  const index = checker.getSymbolAtLocation(program.getSourceFile(join(root, 'src/index.ts'))!)!;
  const exported = (name: string) => checker.getAliasedSymbol(checker.tryGetMemberInModuleExports(name, index)!);
  const typed = (type: ts.Type) => ({ text: checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation) });
  const about = (symbol: ts.Symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker)) || undefined;
  const eventMap = checker.getDeclaredTypeOfSymbol(exported('SchemaFormEventMap'));

  function member(symbol: ts.Symbol) {
    const { name, flags } = symbol;
    const type = checker.getTypeOfSymbol(symbol);
    const description = about(symbol);
    if (!(flags & ts.SymbolFlags.Method)) {
      const readonly = (flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor || undefined;
      return { kind: 'field', name, description, type: typed(type), readonly };
    }
    const signature = type.getCallSignatures()[0]!;
    const parameters = signature.parameters.map((one) => ({
      name: one.name,
      type: typed(checker.getTypeOfSymbol(one)),
      optional: checker.isOptionalParameter(one.valueDeclaration as ts.ParameterDeclaration) || undefined,
    }));
    return { kind: 'method', name, description, parameters, return: { type: typed(signature.getReturnType()) } };
  }

  function event({ text }: ts.JSDocTagInfo) {
    const [, name, description] = /^(\S+) - ([^]*)/.exec(ts.displayPartsToString(text))!;
    const known = eventMap.getProperty(name!);
    return { name: name!, description, type: known ? typed(checker.getTypeOfSymbol(known)) : { text: 'ErrorEvent' } };
  }

  const declarations = Object.entries(TAGS).map(([tagName, element]) => {
    const symbol = exported(element.name);
    const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isForPages).map(member);
    const attributes = element.observedAttributes.map((name) => {
      const [fieldName] = [...element.elementProperties].find(
        ([key, { attribute }]) => name === (typeof attribute === 'string' ? attribute : String(key).toLowerCase()),
      )!;
      const { description, type } = members.find((one) => one.name === fieldName) ?? {};
      return { name, fieldName, description, type };
    });
    return {
      kind: 'class',
      name: element.name,
      customElement: true,
      tagName,
      description: about(symbol),
      attributes,
      members,
      events: symbol
        .getJsDocTags()
        .filter(({ name }) => name === 'fires')
        .map(event),
      cssProperties: element === SchemaFormElement ? themeProperties().map((name) => ({ name })) : [],
    };
  });
  const exports = declarations.flatMap(({ name, tagName }) => [
    { kind: 'js', name, declaration: { name, module: MODULE } },
    { kind: 'custom-element-definition', name: tagName, declaration: { name, module: MODULE } },
  ]);
  return { schemaVersion: '2.1.0', modules: [{ kind: 'javascript-module', path: MODULE, declarations, exports }] };
}
