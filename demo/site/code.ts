import { html, type TemplateResult } from 'lit';
import { tokensOf } from './highlight.js';

/** Longer text is shown plain, so that a large value does not slow typing down. */
const LONGEST = 20_000;

export function highlighted(source: string, isExpression = false): unknown {
  if (source.length > LONGEST) return source;
  return tokensOf(source, isExpression).map(([text, classes]) =>
    classes ? html`<span class=${classes}>${text}</span>` : text,
  );
}

async function copy(button: HTMLElement, source: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(source);
    button.textContent = 'Copied';
  } catch {
    button.textContent = 'Could not copy';
  }
  setTimeout(() => (button.textContent = 'Copy'), 2000);
}

/** Fills the lines of an import that has a line for each name, so that the code itself is in sight. */
function withShortImports(source: string): string {
  const fill = (names: string): string =>
    names
      .replace(/\s+/g, ' ')
      .replace(/ (.{1,56},)(?= )/g, '\n  $1')
      .trimEnd();
  return source.replace(/(?<=^import \{)\n[^}]*/gm, (names) => `${fill(names)}\n`);
}

export function sourcePanel(name: string, source: string): TemplateResult {
  return html`<header>
      <h2>${name}</h2>
      <button type="button" aria-live="polite" @click=${(event: Event) => copy(event.target as HTMLElement, source)}>Copy</button>
    </header>
    <pre tabindex="0"><code>${highlighted(withShortImports(source).trimEnd(), name.endsWith('.json'))}</code></pre>`;
}
