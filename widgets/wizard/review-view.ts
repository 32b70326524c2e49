import type { Field } from '../../src/form/tree/field.js';
import { ancestry } from '../../src/form/tree/paths.js';
import { isSecret, isWithheld } from '../../src/form/tree/secret.js';
import { warningsIn } from '../../src/schema/node/warnings.js';
import { viewOf } from '../../src/view/registry.js';
import { addBuiltInTemplates } from '../../src/view/templates.js';
import { dueWarnings } from '../../src/view/warnings.js';
import { trail } from '../../templates/form.js';
import { type Answer, answer, review, type StepAnswers } from '../../templates/groups/review.js';
import type { Section } from '../mapping/sections.js';

// Loaded only by a wizard that has a review.

/** What the review reads of a field's view or element. */
export interface Worded {
  readonly text: string;
  /** Of an amount: its currency's. */
  readonly sign?: string;
  /** Of rich text: its markup. */
  readonly sanitized?: unknown;
}

/** The fields that each have a line: those with a value, and the lists and groups that have nothing in them. */
function answerFields(field: Field): Field[] {
  const { widget, members, parent } = field;
  const wasNeverAsked = field.absent && parent?.widget.template === 'properties';
  if (!field.shown || widget.frame === 'bare' || field.node.typ.isNote || wasNeverAsked) return [];
  return members.length ? members.flatMap(answerFields) : [field];
}

/** Lists a wizard's answers, each in the words of its own widget. */
export class Review {
  constructor(
    private readonly wizard: Field,
    private readonly wordedBy: (field: Field) => Worded | undefined,
  ) {
    addBuiltInTemplates({ review, answer });
  }

  answersOf(steps: readonly Section[]): StepAnswers[] {
    const outer = trail(this.wizard).length;
    const lists = steps.map((step) => ({
      step,
      answers: step.members.flatMap(answerFields).map((field) => this.#answer(field, step, outer)),
    }));
    return lists.filter(({ answers }) => answers.length);
  }

  #answer(field: Field, step: Section, outer: number): Answer {
    const titles = trail(field).slice(outer);
    // The step's heading has said the first of them already.
    if (titles.length > 1 && titles[0] === step.title) titles.shift();
    // A group has no line of its own, so its warnings stand under its last answer.
    const ending = ancestry(field).filter((one) => warningsIn(one.node) && answerFields(one).at(-1) === field);
    const warnings = ending.flatMap((one) => dueWarnings(one, true));
    const canChange = !field.viewOnly && !field.locked && !field.disabled;
    return { field, title: titles.join(', '), value: this.#valueOf(field), warnings, canChange };
  }

  #valueOf(field: Field): unknown {
    const { widget, pstruct } = field;
    if (widget.holds !== 'value' || field.absent) return undefined;
    const isBlank = widget.isBlank(field, pstruct);
    if (isSecret(field)) return isBlank && !isWithheld(field) ? undefined : '••••••••';
    const worded = this.wordedBy(field);
    // An unticked box is blank, and says "No".
    const text = isBlank && widget.canBeMissing ? '' : worded?.text;
    if (text) return worded!.sanitized ?? (worded!.sign && !field.viewOnly ? `${worded!.sign} ${text}` : text);
    // An application's own widget may not put its value into words.
    return isBlank ? undefined : partsOf(pstruct).join(', ');
  }
}

function partsOf(pstruct: unknown): unknown[] {
  return typeof pstruct === 'object' && pstruct ? Object.values(pstruct).flatMap(partsOf) : [pstruct];
}

/** A review for where there are no elements. */
export async function reviewByViews(wizard: Field): Promise<Review> {
  const views = new Map(answerFields(wizard).map((field) => [field, viewOf(field)]));
  await Promise.all([...views.values()].map((view) => view.load()));
  for (const view of views.values()) view.prepare();
  return new Review(wizard, (field) => views.get(field) as unknown as Worded);
}
