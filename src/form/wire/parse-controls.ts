import { type Message, message } from '../../i18n/message.js';
import { type Data, put } from '../../schema/values/data.js';
import { limits, overLimit } from '../../schema/read/limits.js';
import type { Controls } from './peppercorn.js';

const KINDS: readonly string[] = ['mapping', 'sequence', 'rename', 'ignore'];

/** The markers of a post do not pair up, or it is over a limit. */
export class ControlsError extends Error {
  override name = 'ControlsError';

  constructor(
    /** The reason, as a message that can be translated. */
    readonly msg: Message,
  ) {
    super(msg.format());
  }
}

/** The error for the control at a position, counted from 1, that cannot be read. */
export function brokenAt(count: number, val: unknown): ControlsError {
  return new ControlsError(message('The form data is broken at control ${count}: "${val}"', { count, val }));
}

interface Group {
  name: string;
  kind: string;
  members: Data | unknown[];
}

/** Builds the pstruct that the `__start__` and `__end__` markers of a post describe. Throws `ControlsError`. */
export function parseControls(controls: Controls): Record<string, unknown> {
  const open: Group[] = [{ name: '', kind: 'mapping', members: {} }];
  let count = 0;
  const broken = (val: unknown): ControlsError => brokenAt(count, val);
  for (const control of controls) {
    if (++count > limits.controls) throw new ControlsError(overLimit('controls'));
    if (!Array.isArray(control) || typeof control[0] !== 'string') throw broken(control?.[0]);
    let [name, value] = control as [string, unknown];
    if (name === '__start__') {
      const marker = typeof value === 'string' ? value : '';
      const colon = marker.lastIndexOf(':');
      const kind = marker.slice(colon + 1).trim();
      if (!KINDS.includes(kind)) throw broken(`__start__=${marker}`);
      if (open.length > limits.depth) throw new ControlsError(overLimit('depth'));
      open.push({ name: marker.slice(0, Math.max(colon, 0)), kind, members: kind === 'mapping' ? {} : [] });
      continue;
    }
    if (name === '__end__') {
      if (open.length === 1) throw broken(name);
      const group = open.pop()!;
      if (group.kind === 'ignore') continue;
      name = group.name;
      value = group.kind === 'rename' ? ((group.members as unknown[])[0] ?? '') : group.members;
    }
    const { members } = open.at(-1)!;
    if (!Array.isArray(members)) put(members, name, value);
    else if (members.push(value) > limits.rows) throw new ControlsError(overLimit('rows'));
  }
  const { name, members } = open.pop()!;
  if (open.length) throw new ControlsError(message('The form data ends inside "${name}"', { name }));
  return members as Data;
}
