import type { Address } from './address';
import { LiteralIndex } from './literal-index';
import { outlineOf, type Outline } from './outline';
import type { Rule } from './rule';
import { decode, foldCase } from './url-text';

interface Node {
  /** By segment. Null is any segment. */
  children?: Map<string | null, Node>;
  rules?: LiteralIndex;
}

/**
 * The rules of one host that are not exact. Each hangs at the end of the path segments that are
 * certain for it, so an unanchored expression hangs at the root.
 */
export class SegmentTree {
  private readonly root: Node = {};

  add(rule: Rule): void {
    const { segments, inPath, inUrl } = outlineOf(rule);
    let node = this.root;
    for (const segment of segments) {
      node.children ??= new Map();
      const child = node.children.get(segment) ?? {};
      node.children.set(segment, child);
      node = child;
    }
    // What the way through the tree has proved already would not tell this rule from its neighbours.
    const proved = segments.includes(null) ? '' : segments.map((text) => `/${text}`).join('');
    const literals = [...inPath, ...inUrl].map((literal) =>
      literal.startsWith(proved) ? literal.slice(proved.length) : literal,
    );
    (node.rules ??= new LiteralIndex()).add(rule, literals);
  }

  delete(rule: Rule): void {
    deleteBelow(this.root, outlineOf(rule).segments, rule);
  }

  collect(address: Address, found: Rule[]): void {
    const indexes = this.along(address);
    if (indexes.length === 0) return;
    const { key, query } = address;
    const text = query === '' ? key : `${key}?${foldCase(decode(query))}`;
    for (const index of indexes) index.collect(text, found);
  }

  *queryRulesAt(address: Address): Generator<Rule> {
    for (const index of this.along(address).reverse()) {
      for (const rule of index.rules()) if (rule.matchQuery) yield rule;
    }
  }

  private along({ key }: Address): LiteralIndex[] {
    const indexes: LiteralIndex[] = [];
    walk(this.root, key, 0, indexes);
    return indexes;
  }
}

/** `slash` is the position in the path of the slash before the next segment. */
function walk({ rules, children }: Node, path: string, slash: number, found: LiteralIndex[]): void {
  if (rules) found.push(rules);
  if (children === undefined || slash >= path.length) return;
  const next = path.indexOf('/', slash + 1);
  const end = next < 0 ? path.length : next;
  const named = children.get(path.slice(slash + 1, end));
  const any = children.get(null);
  if (named) walk(named, path, end, found);
  if (any) walk(any, path, end, found);
}

function deleteBelow(node: Node, [segment, ...rest]: Outline['segments'], rule: Rule): void {
  if (segment === undefined) {
    node.rules?.delete(rule);
    if (node.rules?.isEmpty) node.rules = undefined;
    return;
  }
  const child = node.children?.get(segment);
  if (child === undefined) return;
  deleteBelow(child, rest, rule);
  if (!child.rules && !child.children) node.children?.delete(segment);
  if (node.children?.size === 0) node.children = undefined;
}
