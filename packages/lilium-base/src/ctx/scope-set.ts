/**
 * A node of a treap: a search tree by `scope`, and a heap by a random `priority`, which keeps it about log n deep.
 * A node never changes, so a set and the sets made from it share all but one path.
 */
interface Node {
  readonly scope: string;
  readonly priority: number;
  readonly left: Tree;
  readonly right: Tree;
}

type Tree = Node | undefined;

/** An immutable set of scopes, in the order of their text. A context can so be copied for each of many threads. */
export class ScopeSet {
  constructor(private readonly root?: Tree) {}

  get isEmpty(): boolean {
    return this.root === undefined;
  }

  has(scope: string): boolean {
    let node = this.root;
    while (node && node.scope !== scope) node = scope < node.scope ? node.left : node.right;
    return node !== undefined;
  }

  with(scope: string): ScopeSet {
    if (this.has(scope)) return this;
    const [below, above] = split(this.root, scope);
    const node = { scope, priority: Math.random(), left: undefined, right: undefined };
    return new ScopeSet(join(join(below, node), above));
  }

  without(scope: string): ScopeSet {
    return this.has(scope) ? this.withoutRange(scope, `${scope}\0`) : this;
  }

  /** The set without the scopes that start with `prefix`. */
  withoutPrefix(prefix: string): ScopeSet {
    return this.withoutRange(prefix, `${prefix}\uffff`);
  }

  /** Whether `test` passes each scope that starts with `prefix`. */
  every(test: (scope: string) => boolean, prefix = ''): boolean {
    const visit = (node: Tree): boolean => {
      if (!node) return true;
      if (!node.scope.startsWith(prefix)) return visit(node.scope < prefix ? node.right : node.left);
      return test(node.scope) && visit(node.left) && visit(node.right);
    };
    return visit(this.root);
  }

  private withoutRange(first: string, end: string): ScopeSet {
    const [below, rest] = split(this.root, first);
    return new ScopeSet(join(below, split(rest, end)[1]));
  }
}

/** The scopes before `scope`, and the rest. */
function split(node: Tree, scope: string): [Tree, Tree] {
  if (!node) return [undefined, undefined];
  const goesBefore = node.scope < scope;
  const [before, rest] = split(goesBefore ? node.right : node.left, scope);
  return goesBefore ? [{ ...node, right: before }, rest] : [before, { ...node, left: rest }];
}

/** Every scope of `low` must come before those of `high`. */
function join(low: Tree, high: Tree): Tree {
  if (!low || !high) return low ?? high;
  return low.priority > high.priority
    ? { ...low, right: join(low.right, high) }
    : { ...high, left: join(low, high.left) };
}
