import { noChange } from 'lit';
import { Directive, directive, type DirectiveResult, type ElementPart } from 'lit/directive.js';

class ChildrenDirective extends Directive {
  #placed: readonly Node[] = [];

  render(_nodes: readonly Node[]): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, [nodes]: [readonly Node[]]): unknown {
    // Those that stay are not touched, so the focus stays too.
    nodes.forEach((node, pos) => {
      const old = this.#placed[pos];
      if (!old) element.appendChild(node);
      else if (old !== node) element.replaceChild(node, old);
    });
    for (const old of this.#placed.slice(nodes.length)) element.removeChild(old);
    this.#placed = nodes;
    return noChange;
  }
}

/** Fills an element with nodes that keep their positions. An array would cost each of them a part and two comments. */
export const children: (nodes: readonly Node[]) => DirectiveResult = /* @__PURE__ */ directive(ChildrenDirective);
