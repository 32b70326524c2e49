// Writes the pages of docs/reference/ from what ./read.ts has found.
import GithubSlugger from 'github-slugger';
import { nameOfFile } from '../../../src/form/widget/folders.js';
import type { Entry, Member } from './read.js';

/** A name goes on the first page whose pattern matches the file that declares it. */
const PAGES: [name: string, title: string, files: RegExp][] = [
  ['server', 'Server', /^src\/server/],
  ['testing', 'Testing', /^src\/testing/],
  ['templates', 'Templates', /^(templates|src\/bootstrap|src\/element\/(field|page)|.*node_modules\/lit)/],
  ['widgets', 'Widgets', /^(widgets|src\/form\/widget\/(?!button)|src\/schema\/rules\/choice-list)/],
  ['form', 'Form and Field', /^src\/form\//],
  ['content', 'Content types', /^src\/content\//],
  ['processors', 'Processors', /^src\/interop\/processors/],
  ['json-schema', 'JSON Schema', /^src\/interop\/json-schema/],
  ['documents', 'Schema documents', /^src\/interop\/document/],
  ['types', 'Types', /^src\/schema\/types/],
  ['validators', 'Validators', /^src\/schema\/validators/],
  ['schema', 'Nodes, errors and messages', /^(src\/(schema|i18n|interop)\/|.*node_modules\/temporal)/],
  ['element', 'The element', /./],
];

/** What the package exports of its dependencies, whose own comments are not ours to copy. */
const BORROWED: Record<string, string> = {
  html: "This is Lit's tag for markup, which templates are written with.",
  live: "This is Lit's directive that compares a binding with what a control holds now.",
  nothing: "This is Lit's value for drawing nothing.",
  Temporal: "This is the platform's API for dates and times, or a polyfill where the platform has none.",
};

const isBorrowed = ({ file }: Entry): boolean => file.includes('node_modules/');
const textOf = (entry: Entry): string => (isBorrowed(entry) ? (BORROWED[entry.name] ?? '') : entry.text);
const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

/** The public names and members that have no comment. */
export function undocumented(entries: Entry[]): string[] {
  return entries.flatMap((entry) => [
    ...(textOf(entry) ? [] : [`${entry.file}: ${entry.name}`]),
    ...[...entry.options, ...entry.members].filter(({ text }) => !text).map(({ name }) => `${entry.name}.${name}`),
  ]);
}

function listOf(title: string, members: Member[]): string[] {
  const items = members.map(({ name, type, text }) => `- ${code(name + type)}\\\n  ${text.replace(/\s+/g, ' ')}`);
  return items.length ? [`**${title}**`, items.join('\n')] : [];
}

const listed = (items: string[], type: Intl.ListFormatType): string =>
  new Intl.ListFormat('en-GB', { type }).format(items);

function section(entry: Entry, links: Map<string, string>): string {
  const { name, file, modules, signatures, inherits } = entry;
  const related = inherits.map((other) => `[\`${other}\`](${links.get(other)})`);
  const isWidget = /^widgets\/[\w-]+\/widget\.ts$/.test(file) && name.endsWith('Widget');
  const facts = [
    `Import it from ${listed(modules.map(code), 'disjunction')}.`,
    ...(isWidget ? [`Its name is ${code(nameOfFile(`../${file}`))}.`] : []),
    ...(related.length ? [`It has more options or members from ${listed(related, 'conjunction')}.`] : []),
  ];
  return [
    `## \`${name}\``,
    textOf(entry),
    ...(signatures.length && !isBorrowed(entry) ? [`\`\`\`js\n${signatures.join('\n')}\n\`\`\``] : []),
    facts.join(' '),
    ...listOf('Options', entry.options),
    ...listOf('Members', entry.members),
  ].join('\n\n');
}

/** Each page's Markdown, by its file name. */
export function referencePages(entries: Entry[]): Map<string, string> {
  const sorted = entries.toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
  const pages = PAGES.map((page) => ({
    file: `${page[0]}.md`,
    title: page[1],
    own: sorted.filter(({ file }) => PAGES.find(([, , files]) => files.test(file)) === page),
  }));
  const links = new Map(
    pages.flatMap(({ file, own }) => {
      const slugger = new GithubSlugger();
      return own.map(({ name }) => [name, `${file}#${slugger.slug(name)}`] as const);
    }),
  );
  return new Map(
    pages.map(({ file, title, own }) => {
      const notice = '<!-- `npm run api` writes this page from the comments in the source. -->';
      return [
        file,
        `${[notice, `# ${title}: reference`, ...own.map((entry) => section(entry, links))].join('\n\n')}\n`,
      ];
    }),
  );
}
