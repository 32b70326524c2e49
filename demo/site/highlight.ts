import { classHighlighter, highlightCode } from '@lezer/highlight';
import { parser } from '@lezer/javascript';

const typescript = parser.configure({ dialect: 'ts' });

/** Splits TypeScript into pieces of text, each with the classes that colour it. */
export function tokensOf(source: string, isExpression = false): [text: string, classes?: string][] {
  const tokens: [string, string?][] = [];
  const tree = (isExpression ? typescript.configure({ top: 'SingleExpression' }) : typescript).parse(source);
  highlightCode(
    source,
    tree,
    classHighlighter,
    (text, classes) => tokens.push([text, classes]),
    () => tokens.push(['\n']),
  );
  return tokens;
}
