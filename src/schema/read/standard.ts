import { formatMessage } from '../../i18n/message.js';
import { failure, type Invalid } from './invalid.js';
import type { SchemaNode } from '../node/node.js';

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type StandardResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** Version 1 of the interface that validation libraries share (standardschema.dev). */
export interface StandardSchema<T = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<T> | Promise<StandardResult<T>>;
    readonly types?: { readonly input: unknown; readonly output: T } | undefined;
  };
}

export function toIssues(error: Invalid, path: (string | number)[] = []): StandardIssue[] {
  return [
    ...error.messages().map((msg) => ({ message: formatMessage(msg), path })),
    ...error.children.flatMap((child) => toIssues(child, [...path, child.key])),
  ];
}

/** Each issue lands on the deepest node that its path reaches. */
export function fromIssues(node: SchemaNode, issues: readonly StandardIssue[]): Invalid {
  const root = failure(node);
  for (const issue of issues) {
    let error = root;
    for (const step of issue.path ?? []) {
      const member = error.node.typ.member(error.node, String(typeof step === 'object' ? step.key : step));
      if (!member) break;
      error = childAt(error, member.node, member.pos);
    }
    ((error.msg ??= []) as string[]).push(issue.message);
  }
  return root;
}

/** The child error at a position, made if need be. Errors come in order, so only the last is looked at. */
export function childAt(error: Invalid, node: SchemaNode, pos: number): Invalid {
  if (error.children.at(-1)?.pos !== pos) error.add(failure(node), pos);
  return error.children.at(-1)!;
}
