import { NONE } from "../none.js";
import type { RecordIndex } from "../records/record-index.js";
import { Rows } from "../tables/rows.js";
import type { ChildLinks } from "./child-links.js";

enum Edge {
  from = 0,
  to = 1,
  link = 2,
  /** The edge before it that leaves the same node. */
  next = 3,
}

/** A directed graph of records, whose numbered edges each stand for a pointer. */
export class Graph {
  private readonly edges: Rows;
  private readonly first: Int32Array;

  constructor(nodeCount: number) {
    this.edges = new Rows(4, nodeCount);
    this.first = new Int32Array(nodeCount).fill(NONE);
  }

  add(from: number, to: number, link: number): void {
    const { edges } = this;
    const edge = edges.add();
    edges.set(edge, Edge.from, from);
    edges.set(edge, Edge.to, to);
    edges.set(edge, Edge.link, link);
    edges.set(edge, Edge.next, this.first[from] ?? NONE);
    this.first[from] = edge;
  }

  from(edge = 0): number {
    return this.edges.get(edge, Edge.from);
  }

  link(edge = 0): number {
    return this.edges.get(edge, Edge.link);
  }

  to(edge: number): number {
    return this.edges.get(edge, Edge.to);
  }

  /** Numbers the strongly connected components, by Tarjan's method with a stack of its own. */
  private components(): Int32Array {
    const size = this.first.length;
    const [order, low, component] = [new Int32Array(size), new Int32Array(size), new Int32Array(size)];
    const cursor = this.first.slice();
    const path: number[] = [];
    const open: number[] = [];
    let count = 0;
    const enter = (node: number): void => {
      order[node] = ++count;
      low[node] = count;
      path.push(node);
      open.push(node);
    };
    const lower = (node: number, value = 0): void => {
      low[node] = Math.min(low[node] ?? 0, value);
    };
    const step = (node: number): void => {
      const edge = cursor[node] ?? NONE;
      if (edge !== NONE) {
        const target = this.to(edge);
        cursor[node] = this.edges.get(edge, Edge.next);
        if (order[target] === 0) enter(target);
        else if (component[target] === 0) lower(node, order[target]);
        return;
      }
      path.pop();
      if (low[node] !== order[node]) lower(path.at(-1) ?? node, low[node]);
      else while (component[node] === 0) component[open.pop() ?? node] = order[node] ?? 0;
    };
    for (let edge = 0; edge < this.edges.length; edge++) {
      if (order[this.from(edge)] === 0) enter(this.from(edge));
      while (path.length > 0) step(path.at(-1) as number);
    }
    return component;
  }

  /** The edges that lie on some cycle. */
  cyclicEdges(component = this.components()): number[] {
    const found: number[] = [];
    for (let edge = 0; edge < this.edges.length; edge++) {
      if (component[this.from(edge)] === component[this.to(edge)]) found.push(edge);
    }
    return found;
  }

  /** One cycle, as its edges in order, for each knot of nodes that all reach each other. */
  *cycles(): Generator<number[]> {
    const component = this.components();
    const seen = new Set<number | undefined>();
    for (const edge of this.cyclicEdges(component)) {
      if (seen.has(component[this.from(edge)])) continue;
      seen.add(component[this.from(edge)]);
      yield this.shortestCycle(edge, component);
    }
  }

  private shortestCycle(firstEdge: number, component: Int32Array): number[] {
    const start = this.from(firstEdge);
    const reachedBy = new Map([[this.to(firstEdge), firstEdge]]);
    for (const node of reachedBy.keys()) {
      if (node === start) break;
      for (let edge = this.first[node] ?? NONE; edge !== NONE; edge = this.edges.get(edge, Edge.next)) {
        const target = this.to(edge);
        if (component[target] === component[start] && !reachedBy.has(target)) reachedBy.set(target, edge);
      }
    }
    const cycle = [reachedBy.get(start) ?? firstEdge];
    for (let edge = cycle[0] ?? firstEdge; edge !== firstEdge; cycle.push(edge))
      edge = reachedBy.get(this.from(edge)) ?? firstEdge;
    return cycle.reverse();
  }
}

/** The standard pointers between source records and the records of one other type, in both directions. */
export function sourceGraph(index: RecordIndex, other: "OBJE" | "SNOTE"): Graph {
  const graph = new Graph(index.recordCount);
  for (let record = 0; record < index.recordCount; record++) {
    const tag = index.tag(record);
    if (tag !== "SOUR" && tag !== other) continue;
    for (let link = index.firstLink(record), end = index.endLink(record); link < end; link++) {
      const isAcross = index.tag(index.to(link)) === (tag === "SOUR" ? other : "SOUR");
      if (isAcross && !index.kind(link).path.includes("._")) graph.add(record, index.to(link), link);
    }
  }
  return graph;
}

enum Role {
  child = 1,
  parent = 2,
  both = 3,
}

/** An edge from each child to each of their parents by birth, among those who can be in a loop: who are both. */
export function ancestryGraph(childLinks: ChildLinks, recordCount: number): Graph {
  const graph = new Graph(recordCount);
  const roles = new Uint8Array(recordCount);
  childLinks.forEach(({ child, father, mother }) => {
    (roles[child] as number) |= Role.child;
    if (father !== NONE) (roles[father] as number) |= Role.parent;
    if (mother !== NONE) (roles[mother] as number) |= Role.parent;
  });
  childLinks.forEach(({ child, father, mother, link }) => {
    if (roles[child] !== Role.both) return;
    if (father !== NONE && roles[father] === Role.both) graph.add(child, father, link);
    if (mother !== NONE && roles[mother] === Role.both) graph.add(child, mother, link);
  });
  return graph;
}
