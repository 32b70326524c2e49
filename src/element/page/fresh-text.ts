import { nothing } from 'lit';
import { type ChildPart, Directive, directive, type Part, PartType } from 'lit/directive.js';
import { getCommittedValue, isPrimitive, isTemplateResult, setCommittedValue } from 'lit/directive-helpers.js';

// Lit changes a text by writing into the node that it drew. A browser that translates the page has put nodes of its own
// in that one's place, so the old words would stay. A text that changes is therefore drawn as a new node, in place of
// whatever stands there, and the browser translates that in turn.

const isWords = (node: Node): boolean => node instanceof Text || node.nodeName === 'FONT';
const isTranslation = (node: Node): boolean => (node instanceof Text ? !!node.data.trim() : isWords(node));

/** A part may end at a fixed text of its template. If that has been replaced, it is put back for Lit to find. */
function mendEnd({ startNode, endNode }: ChildPart, holdsMarkup: boolean): void {
  if (!startNode || !endNode || endNode.parentNode) return;
  let next = startNode.nextSibling;
  while (holdsMarkup && next && !isTranslation(next)) next = next.nextSibling;
  while (next && isWords(next)) {
    const words = next;
    next = next.nextSibling;
    words.remove();
  }
  startNode.parentNode?.insertBefore(endNode, next);
}

class FreshTextDirective extends Directive {
  render(value: unknown): unknown {
    return value;
  }

  override update(part: Part, [value]: [unknown]): unknown {
    if (part.type !== PartType.CHILD) return value;
    const drawn = getCommittedValue(part);
    if (drawn === value && isPrimitive(value)) return value;
    mendEnd(part, !isPrimitive(drawn));
    if (isPrimitive(drawn) && drawn !== nothing) setCommittedValue(part);
    return Array.isArray(value) ? value.map(keptFresh) : withFreshTexts(value);
  }
}

const freshText = /* @__PURE__ */ directive(FreshTextDirective);

function keptFresh(value: unknown): unknown {
  const isText = typeof value === 'string' || typeof value === 'number' || value === nothing;
  return isText || Array.isArray(value) || isTemplateResult(value) ? freshText(value) : value;
}

/** What a template gave, with each text in it made to survive a translation. It does not look into directives. */
export function withFreshTexts(markup: unknown): unknown {
  return isTemplateResult(markup) ? { ...markup, values: markup.values.map(keptFresh) } : markup;
}
