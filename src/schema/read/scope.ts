import type { Spot } from '../expressions/spot.js';
import type { SchemaNode } from '../node/node.js';
import type { Chain } from '../rules/chain.js';

/** Where a node is read: in which container, and at which position of it. */
export interface Place {
  scope: Scope;
  pos: number;
}

/** An async check that a run came upon. */
export interface Check extends Place {
  node: SchemaNode;
  value: unknown;
}

/** What a run notes for its caller. */
export class RunLog {
  /** The async checks that are due. The run itself asks none. */
  readonly checks: Check[] = [];
  /** The places whose validators have asked for the values around them. */
  readonly readers: Place[] = [];
  /** Whether the value at a place stands although its validator has refused it, and needs no async check. */
  excuses?(place: Place): boolean;
}

/** What one run does: `'strict'` refuses async checks, a log collects them, and `'peek'` runs no validator at all. */
export type Run = 'strict' | 'peek' | RunLog;

/** A container that is being read, linked to those around it. The outermost scope has no node. */
export class Scope {
  declare readonly run: Run;
  declare readonly parent: Scope | undefined;
  declare readonly node: SchemaNode | undefined;
  declare readonly cstruct: object | undefined;
  declare readonly pos: number;
  declare readonly depth: number;
  /** What conditions have found: by node whether it is shown, and by name its value. */
  declare seen: Map<unknown, unknown> | undefined;
  /** @internal Works out what `seen` is to hold. The groups that are kept there share it. */
  declare chain: Chain | undefined;
  /** @internal On the outermost scope: how many values have failed in this run. */
  declare failures: number | undefined;
  /** @internal While a condition lists the values around it: the nodes whose values wait for that condition. */
  declare readonly undecided: readonly SchemaNode[] | undefined;

  constructor(run: Run, parent?: Scope, node?: SchemaNode, cstruct?: object, pos = 0) {
    this.run = run;
    this.parent = parent;
    this.node = node;
    this.cstruct = cstruct;
    this.pos = pos;
    this.depth = parent ? parent.depth + 1 : 0;
    this.undecided = parent?.undecided;
  }

  enter(node: SchemaNode, cstruct: object, pos: number): Scope {
    return new Scope(this.run, this, node, cstruct, pos);
  }

  /** @internal Whether a member's condition holds, where that is known without evaluating it here. */
  knowsShown?(member: SchemaNode, pos: number): boolean | undefined;

  /** @internal Gives what `read` does for a member's value, perhaps from an earlier call in another scope. */
  share?(member: SchemaNode, pos: number, read: () => unknown): unknown;

  /** @internal The container as a calculation reads it, where there is a better way than through its cstruct. */
  spot?(): Spot | undefined;

  /** @internal The same scope, with some of its members changed. */
  with(changes: object): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, changes);
  }

  /** @internal The scope in which a condition, or another node's validator, reads one of this container's members. */
  peekAt(_member: SchemaNode): Scope {
    return this.with({ run: 'peek' });
  }

  /** @internal Whether a container in this scope may run preparers of its own on what it has read from this cstruct. */
  prepares(_cstruct: unknown): boolean {
    return true;
  }

  /** @internal What the run goes on with once a validator has had this value in its hands. */
  keep<T>(value: T): T {
    return value;
  }
}
