import type { ChoiceView } from './select.js';

export function radioChoice(view: ChoiceView): unknown {
  return view.use('choiceList', 'radio');
}
