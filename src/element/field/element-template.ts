import { nothing } from 'lit';
import type { View } from '../../../templates/view.js';
import type { ElementTemplateOptions } from './adapter.js';
import { waitFor } from '../page/updates.js';
import type { WidgetElement } from './widget-element.js';

let adapter: typeof import('./adapter.js') | Error | undefined;

async function loadAdapter(): Promise<void> {
  try {
    adapter = await import('./adapter.js');
  } catch (error) {
    adapter = error as Error;
    reportError(error);
  }
}

/**
 * A template whose control is another library's custom element. The widget that is given it still reads, checks and
 * posts the value: `new TextInputWidget({ template: elementTemplate('sl-input') })`.
 */
export function elementTemplate(tag: string, options: ElementTemplateOptions = {}): (view: View) => unknown {
  for (const name of [tag, options.option ?? tag]) {
    if (!/^[a-z][\w.]*-[\w.-]*$/.test(name))
      throw new TypeError(`elementTemplate: "${name}" is no custom element's tag.`);
  }
  return (view) => {
    // A server then draws the widget's built-in control.
    if (!view.hasScript) return nothing;
    if (adapter instanceof Error)
      return view.t('${title} could not be loaded. Reload the page to try again.', { title: view.field.title });
    if (adapter) return adapter.adapt(view as WidgetElement, tag, options);
    void waitFor(loadAdapter().then(() => view.field.notify()));
    return nothing;
  };
}
