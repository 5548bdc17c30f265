interface Visit<Node> {
  readonly node: Node;
  readonly index: number;
  readonly edges: Iterator<Node, undefined>;
  lowest: number;
  open: boolean;
}

/**
 * Groups nodes that can reach each other, and puts each group after those it depends on.
 * This is Tarjan's algorithm with its own stack, since a chain of types can be very long.
 */
export function components<Node>(
  nodes: readonly Node[],
  edgesOf: (node: Node) => readonly Node[],
): Node[][] {
  const visits = new Map<Node, Visit<Node>>();
  const unassigned: Visit<Node>[] = [];
  const trail: Visit<Node>[] = [];
  const groups: Node[][] = [];

  const enter = (node: Node): void => {
    const index = visits.size;
    const visit = { node, index, edges: edgesOf(node).values(), lowest: index, open: true };
    visits.set(node, visit);
    unassigned.push(visit);
    trail.push(visit);
  };

  const leave = (visit: Visit<Node>): void => {
    trail.pop();
    const parent = trail.at(-1);
    if (parent) parent.lowest = Math.min(parent.lowest, visit.lowest);
    if (visit.lowest !== visit.index) return;
    const group = unassigned.splice(unassigned.lastIndexOf(visit));
    for (const member of group) member.open = false;
    groups.push(group.map((member) => member.node));
  };

  for (const root of nodes) {
    if (!visits.has(root)) enter(root);
    for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
      const edge = visit.edges.next();
      if (edge.done) {
        leave(visit);
        continue;
      }
      const known = visits.get(edge.value);
      if (!known) enter(edge.value);
      else if (known.open) visit.lowest = Math.min(visit.lowest, known.index);
    }
  }
  return groups;
}

/** Maps each node that can reach itself to the group of nodes on its cycles. */
export function cycles<Node>(
  nodes: readonly Node[],
  edgesOf: (node: Node) => readonly Node[],
): Map<Node, readonly Node[]> {
  const cyclic = components(nodes, edgesOf).filter(
    (group) => group.length > 1 || group.some((node) => edgesOf(node).includes(node)),
  );
  return new Map(cyclic.flatMap((group) => group.map((node) => [node, group] as const)));
}
