import type { BaseView, View } from '../../../templates/view.js';
import { plainTextOf } from '../../schema/text/marks.js';
import { addBuiltInTemplates } from '../../view/templates.js';
import { addToTheme } from './theme.js';
import { waitFor } from './updates.js';

let loading: Promise<unknown> | undefined;

async function load(): Promise<void> {
  const { markdown, css } = await import('./markdown-template.js');
  addBuiltInTemplates({ markdown });
  addToTheme(css);
}

/** Stands for the template `markdown` until that is loaded. If it cannot be, the plain text stays. */
export function pendingMarkdown(view: BaseView & Partial<View>, source: string): string {
  loading ??= load();
  void waitFor(loading.then(() => view.field?.notify(), reportError));
  return plainTextOf(source);
}
