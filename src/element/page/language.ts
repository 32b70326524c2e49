import type { ReactiveController, ReactiveElement } from 'lit';
import { matchLocale } from '../../i18n/catalogues.js';
import { waitFor } from './updates.js';

/** By tag, what loads and registers a built-in catalogue. */
export const catalogueLoaders = /* @__PURE__ */ new Map<string, () => Promise<unknown>>();

/** Loads the best catalogue for a locale, if there is one. If that fails, the texts stay English. */
export function loadCatalogue(locale: string): Promise<unknown> | undefined {
  const [tag] = matchLocale(locale, catalogueLoaders.keys());
  return tag ? waitFor(catalogueLoaders.get(tag)!().catch(reportError)) : undefined;
}

/** Loads the plain wording in a language. If that fails, Colander's words stay. */
export function loadWording(locale: string): Promise<unknown> {
  return waitFor(import('./plain-wording.js').then((lazy) => lazy.loadPlainWording(locale)).catch(reportError));
}

function rootsAround(element: Element): Node[] {
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? [root, ...rootsAround(root.host)] : [root];
}

/** The value of an attribute on an element or the nearest one around it, across shadow roots. */
export function nearest(element: Element | undefined, attribute: string): string | undefined {
  if (!element) return undefined;
  return (
    element.closest(`[${attribute}]`)?.getAttribute(attribute) ??
    nearest((element.getRootNode() as ShadowRoot).host, attribute)
  );
}

/** Updates its host when a `lang` or `dir` attribute changes anywhere around it. */
export function watchLanguage(host: ReactiveElement): ReactiveController {
  const observer = new MutationObserver(() => host.requestUpdate());
  return {
    hostConnected() {
      for (const root of rootsAround(host)) observer.observe(root, { attributeFilter: ['lang', 'dir'], subtree: true });
      host.requestUpdate();
    },
    hostDisconnected: () => observer.disconnect(),
  };
}
