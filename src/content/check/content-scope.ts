import type { SchemaNode } from '../../schema/node/node.js';
import { RunLog, Scope } from '../../schema/read/scope.js';
import { cellOf } from '../cell.js';
import type { Transaction } from '../change/transaction.js';

/**
 * What new values are: an application's, which get defaults and preparers; the result of those; or text. `'raw'` is
 * text that the schema's real nodes are reading, whose result is yet to be admitted.
 */
export type Source = 'input' | 'appstruct' | 'cstruct' | 'raw';

/** A scope that carries a change of content through the schema's own containers and conditions. */
export class ContentScope extends Scope {
  declare transaction: Transaction;
  /** Whether the members that did not change are validated too. */
  declare deep: boolean;
  /** What the new members of this container are. */
  declare source: Source;
  /** What the members are of the container that is entered next. */
  declare sourceWithin: Source;

  /** The outermost scope. */
  static start(transaction: Transaction, source: Source, deep = false, log = new RunLog()): ContentScope {
    return new ContentScope(log).#carry(transaction, source, deep);
  }

  #carry(transaction: Transaction, source: Source, deep: boolean): this {
    this.transaction = transaction;
    this.deep = deep;
    this.source = this.sourceWithin = source;
    return this;
  }

  override enter(node: SchemaNode, cstruct: object, pos: number): ContentScope {
    return new ContentScope(this.run, this, node, cstruct, pos).#carry(this.transaction, this.sourceWithin, this.deep);
  }

  /** This scope, for reading one member whose parts are of the given source. Its siblings keep theirs. */
  forMember(source: Source): ContentScope {
    if (source === this.sourceWithin) return this;
    // Made now, so that the two share it.
    this.seen ??= new Map();
    return this.with({ sourceWithin: source });
  }

  override peekAt(member: SchemaNode): Scope {
    this.transaction.learned.watch(member, this);
    return this.with({ run: 'peek', sourceWithin: this.source });
  }

  /** A container is prepared when it is assigned, and not when one of its members changes. */
  override prepares(cstruct: unknown): boolean {
    return this.sourceWithin !== 'appstruct' && !this.transaction.isProposed(cstruct) && !cellOf(cstruct);
  }

  override keep<T>(value: T): T {
    return this.sourceWithin === 'raw' ? value : this.transaction.snapshot(value);
  }
}
