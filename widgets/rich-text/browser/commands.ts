import { rename } from './disguise.js';
import { BLOCKS, type Editor, HEADINGS } from './editor.js';
import type { RichTextTool } from '../widget.js';

/** What a button of the toolbar does in the editor. */
interface Command {
  /** For a button that is on or off. */
  isOn?(editor: Editor): boolean;
  /** The link's button has none: it opens a panel. */
  run?(editor: Editor, isOn: boolean): unknown;
}

const inline = (tag: string): Command => ({
  isOn: (editor) => editor.hasFormat(tag),
  run: (editor, isOn) => editor.changeFormat(isOn ? null : { tag }, isOn ? { tag } : null),
});

function setBlocks(editor: Editor, tag: string): void {
  editor.modifyBlocks((fragment) => {
    for (const block of fragment.querySelectorAll(`p,div,${HEADINGS}`))
      if (!block.querySelector(BLOCKS)) rename(block, tag);
    return fragment;
  });
}

export const COMMANDS: Readonly<Record<RichTextTool, Command>> = {
  bold: inline('B'),
  italic: inline('I'),
  underline: inline('U'),
  heading: {
    isOn: (editor) => !!editor.around(HEADINGS),
    run: (editor, isOn) => setBlocks(editor, isOn ? 'p' : 'h2'),
  },
  bullets: {
    isOn: (editor) => editor.around('ul,ol')?.localName === 'ul',
    run: (editor, isOn) => (isOn ? editor.removeList() : editor.makeUnorderedList()),
  },
  numbers: {
    isOn: (editor) => editor.around('ul,ol')?.localName === 'ol',
    run: (editor, isOn) => (isOn ? editor.removeList() : editor.makeOrderedList()),
  },
  quote: {
    isOn: (editor) => !!editor.around('blockquote'),
    run: (editor, isOn) => (isOn ? editor.decreaseQuoteLevel() : editor.increaseQuoteLevel()),
  },
  link: {},
  clear: {
    run: (editor) => editor.removeAllFormatting(),
  },
  undo: { run: (editor) => editor.undo() },
  redo: { run: (editor) => editor.redo() },
};
