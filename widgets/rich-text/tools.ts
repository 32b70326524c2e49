import { type Message, message } from '../../src/i18n/message.js';
import type { RichTextTool } from './widget.js';

interface Tool {
  title: Message;
  /** An SVG path on a grid of 24. */
  icon: string;
  /** Its button is on or off. */
  toggles?: true;
}

export const TOOLS: Readonly<Record<RichTextTool, Tool>> = {
  bold: { title: message('Bold'), icon: 'M7 12h6.5a3.5 3.5 0 0 1 0 7H7V5h5.5a3.5 3.5 0 0 1 0 7', toggles: true },
  italic: { title: message('Italic'), icon: 'M10 5h8M6 19h8M14 5l-4 14', toggles: true },
  underline: { title: message('Underline'), icon: 'M7 4v7a5 5 0 0 0 10 0V4M6 20h12', toggles: true },
  heading: { title: message('Heading'), icon: 'M7 5v14M17 5v14M7 12h10', toggles: true },
  bullets: { title: message('Bulleted list'), icon: 'M10 6h10M10 12h10M10 18h10M4 6h1M4 12h1M4 18h1', toggles: true },
  numbers: { title: message('Numbered list'), icon: 'M12 7h8M12 17h8M4 5l2-1v6M4 14h3v3H4v3h3', toggles: true },
  quote: { title: message('Quotation'), icon: 'M10 12H5V7h5v5q0 4-4 5M19 12h-5V7h5v5q0 4-4 5', toggles: true },
  link: { title: message('Link'), icon: 'M10 8H7a4 4 0 0 0 0 8h3M14 8h3a4 4 0 0 1 0 8h-3M9 12h6' },
  clear: { title: message('Clear formatting'), icon: 'M5 5h12M11 5v14M15 14l5 5M20 14l-5 5' },
  undo: { title: message('Undo'), icon: 'M8 5 4 9l4 4M4 9h11a5 5 0 0 1 0 10h-4' },
  redo: { title: message('Redo'), icon: 'm16 5 4 4-4 4M20 9H9a5 5 0 0 0 0 10h4' },
};
