import CheckboxWidgetView from '../../../widgets/checkbox/view.js';
import CheckedInputWidgetView from '../../../widgets/checked-input/view.js';
import ComboboxServerView from '../../../widgets/combobox/server-view.js';
import DateInputWidgetView, { type Parts } from '../../../widgets/date-input/view.js';
import { yearFault } from '../../../widgets/date-input/year.js';
import DatePartsWidgetView from '../../../widgets/date-parts/view.js';
import { htmlOfTyped } from '../../../widgets/rich-text/plain-text.js';
import RichTextWidgetView from '../../../widgets/rich-text/view.js';
import TextAreaCsvWidgetView from '../../../widgets/text-area-csv/view.js';
import TextInputCsvWidgetView from '../../../widgets/text-input-csv/view.js';
import { applyMask } from '../../../widgets/text-input/apply-mask.js';
import { parseMask } from '../../../widgets/text-input/mask.js';
import TextInputWidgetView from '../../../widgets/text-input/view.js';
import { isRecord, own } from '../../schema/values/data.js';
import { ChoiceWidgetView } from '../../view/choice-view.js';
import type { Entry, WidgetView } from '../../view/widget-view.js';
import type { ServerView } from '../render/server-view.js';
import { entryForChoices } from './choices.js';
import { isSameText } from './text.js';

// What an element does as a person types, done once for what its controls have posted.

/** With a script, the mask's own characters are added as a person types. */
function inMask({ widget }: TextInputWidgetView, text: string): string {
  const { mask } = widget.options;
  return (mask && text && applyMask({ text, caret: text.length }, '', parseMask(mask).tokens)?.text) || text;
}

function entryForText(view: WidgetView, posted: string): Entry {
  if (view instanceof TextAreaCsvWidgetView || view instanceof TextInputCsvWidgetView)
    return view.entryFor(posted.replace(/\r\n?/g, '\n'));
  if (view instanceof RichTextWidgetView) return { pstruct: htmlOfTyped(posted) };
  if (!(view instanceof TextInputWidgetView)) return { pstruct: posted };
  const text = inMask(view, posted);
  const parsed = view.parse(text);
  if (typeof parsed !== 'string') return { pstruct: posted, shown: posted, problem: parsed };
  return { pstruct: parsed, shown: view.field.node.typ.notation && text };
}

function entryForParts(view: WidgetView, parts: Parts): Entry {
  if (view instanceof CheckedInputWidgetView)
    return view.entryFor([parts.value, parts.confirm].map((text) => inMask(view, text ?? '')));
  if (view instanceof DatePartsWidgetView) return view.entryFor(parts);
  const { pstruct } = view.field;
  const all = { ...(isRecord(pstruct) && pstruct), ...parts };
  const problem = view instanceof DateInputWidgetView ? yearFault(view.field, parts.date ?? '') : undefined;
  return { pstruct: all, shown: problem && all, problem };
}

function partText(view: WidgetView, part: string): string {
  const { pstruct } = view.field;
  if ('partText' in view) return (view as DateInputWidgetView).partText(part);
  return `${(isRecord(pstruct) ? own(pstruct, part) : undefined) ?? ''}`;
}

const isParts = (posted: unknown): posted is Parts =>
  isRecord(posted) && Object.values(posted).every((part) => typeof part === 'string');

/**
 * What a person has entered in a field, or `undefined` if its controls posted what they were drawn with. What no such
 * control could have posted is handed on as it is, for the widget to refuse.
 */
export function entryFor(view: ServerView, posted: unknown): Entry | undefined {
  if (view.readPosted) return view.readPosted(posted);
  if (view instanceof ComboboxServerView) return entryForChoices(view, view.postedValues(posted));
  if (view instanceof ChoiceWidgetView) return entryForChoices(view, posted);
  if (view instanceof CheckboxWidgetView) {
    const pstruct = posted === '' ? undefined : posted;
    return pstruct === view.field.pstruct ? undefined : { pstruct };
  }
  if (typeof posted === 'string') return isSameText(posted, view.text) ? undefined : entryForText(view, posted);
  if (!isParts(posted)) return { pstruct: posted };
  const isUntouched = Object.entries(posted).every(([part, text]) => isSameText(text, partText(view, part)));
  return isUntouched ? undefined : entryForParts(view, posted);
}
