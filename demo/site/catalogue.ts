// The examples, from their files. A folder is a group.
import { splitHeader } from './header.js';

export interface Example {
  name: string;
  group: string;
  title: string;
  summary: string;
  source: string;
  /** The schema document that stands beside it under the same name, if it has one. */
  document: string | undefined;
  needsServer: boolean;
  run(): Promise<unknown>;
}

const modules = import.meta.glob('../examples/*/*.ts');
const sources = import.meta.glob<string>('../examples/*/*.ts', { query: '?raw', import: 'default', eager: true });
const documents = import.meta.glob<string>('../examples/*/*.json', { query: '?raw', import: 'default', eager: true });

export const examples: Example[] = Object.entries(sources).map(([path, text]) => {
  const [, folder, name] = /\d-([\w-]+)\/([\w-]+)\.ts$/.exec(path)!;
  return {
    ...splitHeader(text),
    name: name!,
    document: documents[path.replace(/ts$/, 'json')],
    group: folder![0]!.toUpperCase() + folder!.slice(1).replaceAll('-', ' '),
    needsServer: text.includes("'/api/"),
    run: modules[path]!,
  };
});

/** The examples that hold every word, in their source too, by group. */
export function search(query: string): Map<string, Example[]> {
  const words = query.toLowerCase().split(/\s+/);
  const groups = new Map<string, Example[]>();
  for (const example of examples) {
    const { group, title, summary, source, document = '' } = example;
    const text = `${group} ${title} ${summary} ${source} ${document}`.toLowerCase();
    if (words.every((word) => text.includes(word))) groups.set(group, [...(groups.get(group) ?? []), example]);
  }
  return groups;
}
