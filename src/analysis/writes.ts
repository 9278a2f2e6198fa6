/** What happens to a variable: one bit for each depth of subscripts, where 2 stands for any more, and one for a `delete`. */
const [DEEPEST, DEPTHS, DELETES] = [2, 0b111, 0b1000];

/** The variables that some code may change. */
export class Writes {
  static readonly NONE = new Writes(new Map(), false);
  /** Those of code that is out of sight. */
  static readonly UNSEEN = new Writes(new Map(), true);

  private constructor(
    private readonly byName: ReadonlyMap<string, number>,
    /** Whether it may also change any global. */
    readonly isUnseen: boolean,
  ) {}

  static of(name: string, depth = 0, deletes = false): Writes {
    return new Writes(new Map([[name, (1 << Math.min(depth, DEEPEST)) | (deletes ? DELETES : 0)]]), false);
  }

  static union(all: readonly Writes[]): Writes {
    const some = [...new Set(all)].filter(({ isEmpty }) => !isEmpty);
    if (some.length < 2) return some[0] ?? Writes.NONE;
    const byName = new Map<string, number>();
    for (const each of some) for (const [name, bits] of each.byName) byName.set(name, bits | (byName.get(name) ?? 0));
    return new Writes(
      byName,
      some.some(({ isUnseen }) => isUnseen),
    );
  }

  get isEmpty(): boolean {
    return this.byName.size === 0 && !this.isUnseen;
  }

  /** The variables that get a whole new value. */
  get replaced(): string[] {
    return [...this.byName.keys()].filter((name) => this.changes(name, 0, 0));
  }

  /** Whether a variable, or without a name any, changes with between `from` and `to` subscripts. */
  changes(name: string | undefined, from: number, to = DEEPEST): boolean {
    return this.has(name, DEPTHS & ((2 << to) - (1 << from)));
  }

  /** Whether an element may go from a variable, or without a name from any. */
  deletesFrom(name: string | undefined): boolean {
    return this.has(name, DELETES);
  }

  private has(name: string | undefined, wanted: number): boolean {
    const candidates = name === undefined ? [...this.byName.values()] : [this.byName.get(name) ?? 0];
    return candidates.some((bits) => (bits & wanted) !== 0);
  }
}
