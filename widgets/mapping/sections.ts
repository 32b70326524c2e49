import type { Field } from '../../src/form/tree/field.js';
import type { SectionsWidget } from './sections-widget.js';

/** One tab or step. */
export interface Section {
  /** Its place among all sections, shown or not. */
  index: number;
  title: string;
  members: readonly Field[];
  /** It is one child, and has that child's title. */
  isChild: boolean;
  /** A section with nothing to see is left out. */
  shown: boolean;
  errorCount: number;
}

function hasContent(field: Field): boolean {
  const { widget, node } = field;
  if (!field.shown || widget.frame === 'bare') return false;
  return widget.holds !== 'members' || !!node.lazy || !field.members.length || field.members.some(hasContent);
}

const isNote = ({ node }: Field): boolean => !!node.typ.isNote;

/** A note that no group names stands before the field that follows it, or else after the last field. */
function placeNote(note: Field, all: readonly Field[], sections: readonly { members: Field[] }[]): void {
  const next = all.find((other) => other.pos > note.pos && !isNote(other));
  const neighbour = next ?? all.findLast((other) => !isNote(other))!;
  const { members } = sections.find((section) => section.members.includes(neighbour))!;
  members.splice(next ? members.indexOf(next) : members.length, 0, note);
}

/** Sorts a mapping's members into sections. Hidden inputs stand `outside`, where their messages can always be seen. */
export function sectionsOf(field: Field): { sections: Section[]; outside: Field[] } {
  const { groups = [] } = (field.widget as SectionsWidget).options;
  const inside = field.members.filter(({ widget }) => widget.frame !== 'bare');
  const named = groups.map(({ title, fields }) => ({
    title: field.form.translate(title),
    // The branches of a variant may each have a child of one name.
    members: fields.flatMap((name) => inside.filter((member) => member.name === name)),
    isChild: false,
  }));
  const taken = new Set(named.flatMap(({ members }) => members));
  const free = inside.filter((member) => !taken.has(member));
  const notes = inside.every(isNote) ? [] : free.filter(isNote);
  const rest = free
    .filter((member) => !notes.includes(member))
    // A tab or a step needs a name, even where its group has no heading.
    .map((member) => ({ title: member.title || `${member.pos + 1}`, members: [member], isChild: true }));
  for (const note of notes) placeNote(note, inside, [...named, ...rest]);
  const sections = [...named, ...rest].map((section, index) => {
    const errorCount = section.members.reduce((sum, member) => sum + member.errorCount, 0);
    return { ...section, index, errorCount, shown: errorCount > 0 || section.members.some(hasContent) };
  });
  return { sections, outside: field.members.filter(({ widget }) => widget.frame === 'bare') };
}
