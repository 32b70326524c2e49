import { type Markdown, markdown } from '../../../schema/text/markdown.js';
import type { FromJSONSchemaOptions, Schema } from '../model.js';

/** The description of the nearest part that has any. Editors put its Markdown beside it, as `markdownDescription`. */
export function descriptionOf(parts: readonly Schema[], options: FromJSONSchemaOptions): string | Markdown {
  const { description = '', markdownDescription } =
    parts.find((part) => (part.markdownDescription ?? part.description) !== undefined) ?? {};
  if (markdownDescription) return markdown(markdownDescription);
  return options.markdown && description ? markdown(description) : description;
}
