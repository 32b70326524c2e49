// Carries a caret or a selection from one control to another, which may show the same text in another way.

export interface Caret {
  text: string;
  start: number;
  end: number;
  direction: 'forward' | 'backward' | 'none';
}

const SIGN = /[\p{L}\p{N}]/gu;

/** Digits, which a box for numbers takes too. */
const MARK = '90817263';

/** Boxes for addresses and numbers do not tell their selection. It shows in where a text lands that is put into them. */
function measure(box: HTMLInputElement): Caret {
  const { value: text, ownerDocument: page } = box;
  const muting = new AbortController();
  addEventListener('input', (event) => event.stopImmediatePropagation(), { capture: true, signal: muting.signal });
  box.removeAttribute('maxlength');
  page.execCommand?.('insertText', false, MARK);
  muting.abort();
  const marked = box.value;
  box.value = text;
  const start = marked.indexOf(MARK);
  if (start < 0) return { text, start: text.length, end: text.length, direction: 'none' };
  return { text, start, end: text.length - (marked.length - start - MARK.length), direction: 'none' };
}

/** The control must have the focus, and may lose its selection by this. */
export function caretIn(control: Element): Caret | undefined {
  if (!(control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement)) return undefined;
  const { value: text, selectionStart: start, selectionEnd: end, selectionDirection } = control;
  if (start !== null) return { text, start, end: end!, direction: selectionDirection ?? 'none' };
  return control.matches('[type=email], [type=number]') ? measure(control as HTMLInputElement) : undefined;
}

/** The place in a text that has as many letters and digits before it as another place has in another text. */
function placeIn(text: string, before: string): number {
  const count = before.match(SIGN)?.length ?? 0;
  const last = [...text.matchAll(SIGN)][count - 1];
  if (!last) return count ? text.length : 0;
  const end = last.index + last[0].length;
  const tail = /[^\p{L}\p{N}]*$/u.exec(before)![0];
  return text.startsWith(tail, end) ? end + tail.length : end;
}

function putInBox(box: HTMLInputElement | HTMLTextAreaElement, { text, start, end, direction }: Caret): void {
  const { value } = box;
  const place = (at: number): number =>
    value === text ? at : at === text.length ? value.length : placeIn(value, text.slice(0, at));
  if (box.selectionStart !== null) return box.setSelectionRange(place(start), place(end), direction);
  // It keeps the selection that it is given while it is a plain box.
  const input = box as HTMLInputElement;
  const { type } = input;
  input.type = 'text';
  input.setSelectionRange(place(start), place(end), direction);
  input.type = type;
}

/** With no script, the person has edited the HTML of what the editor shows. */
function putInEditor(editor: HTMLElement, { text: html, start, end }: Caret): void {
  const walker = editor.ownerDocument.createTreeWalker(editor, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  const all = nodes.map(({ data }) => data).join('');
  const place = (at: number): [Node, number] => {
    const before = html.slice(0, at).replace(/<\/?[a-z][^>]*(>|$)|&\w+;|&#\w+;/gi, '');
    let offset = placeIn(all, before);
    for (const node of nodes) {
      if (offset <= node.length) return [node, offset];
      offset -= node.length;
    }
    return [editor, 0];
  };
  editor.ownerDocument.getSelection()?.setBaseAndExtent(...place(start), ...place(end));
}

export function putCaret(control: Element, caret: Caret): void {
  if (control instanceof HTMLTextAreaElement) putInBox(control, caret);
  else if (control instanceof HTMLInputElement) {
    if (control.selectionStart !== null || control.matches('[type=email], [type=number]')) putInBox(control, caret);
  } else if ((control as HTMLElement).isContentEditable) putInEditor(control as HTMLElement, caret);
}
