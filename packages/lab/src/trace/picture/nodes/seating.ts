/*
 * The whole run is known before any of it is drawn, so a node can have its place from the start. The
 * places change only when rings split, merge or change their order.
 */
/** One circle's places, clockwise, and those of a stem that leads to the first of them. */
export interface Seats {
  ring: number[];
  stem: number[];
}

/** The nodes that are drawn, as they stand from one change to the next. */
export interface Standing {
  /** Oldest first, each with the node that it leads to. */
  next: Map<number, number | undefined>;
  alive: Set<number>;
  /** The closed rings. One of a single node is there only if it is a list in its own right. */
  rings: number[][];
  /** Whether the program left them so for a while, as against passing through. */
  settled: boolean;
  /** Whether what leads into a ring is a piece of it that broke off, and so no stem. */
  isBroken?: boolean;
}

/** Seats the rest of a ring, each right after the nearest node before it that has a seat. */
function seatAmong(seats: number[], ring: number[]): number[] {
  const first = ring.findIndex((id) => seats.includes(id));
  const all = [...seats];
  const backwards = turnOf(seats, ring) < 0;
  turned(ring, first).forEach((id, at, round) => {
    if (!all.includes(id)) all.splice(all.indexOf(round[at - 1]!) + +!backwards, 0, id);
  });
  return all;
}

const turned = (ring: number[], to: number) => [...ring.slice(to), ...ring.slice(0, to)];

/** The oldest node, which is most often the head, goes first. */
const fromOldest = (ring: number[]) => turned(ring, ring.indexOf(Math.min(...ring)));

/** Whether a ring's seated nodes go round clockwise (1), the other way (-1) or neither (0). */
function turnOf(seats: number[], ring: number[]): number {
  const places = ring.map((id) => seats.indexOf(id)).filter((place) => place >= 0);
  const falls = places.filter((place, at) => place < places.at(at - 1)!).length;
  return falls <= 1 ? 1 : falls === places.length - 1 ? -1 : 0;
}

/** The circles with a place for every node of `rings`, and whether any node had to move. */
function arrange(circles: number[][], rings: number[][]) {
  const homesOf = (ring: number[]) =>
    circles.filter((seats) => ring.some((id) => seats.includes(id)));
  const onRing = new Set(rings.flat());
  const replaced = new Map<number[], number[][]>();
  const added: number[][] = [];
  let moves = false;

  for (const ring of rings) {
    const homes = homesOf(ring);
    const [home] = homes;
    if (!home) {
      added.push(fromOldest(ring));
      continue;
    }
    const isAlone = home.every((id) => !onRing.has(id) || ring.includes(id));
    const fits = homes.length === 1 && isAlone && turnOf(home, ring) !== 0;
    moves ||= !fits;
    for (const one of homes) replaced.set(one, replaced.get(one) ?? []);
    replaced.get(home)!.push(fits ? seatAmong(home, ring) : fromOldest(ring));
  }
  return {
    moves,
    circles: [...circles.flatMap((seats) => replaced.get(seats) ?? [seats]), ...added],
  };
}

/** Finds places for the nodes that were on no settled ring, by their links as those were left. */
function complete(circles: number[][], standings: Standing[]): Seats[] {
  const next = new Map<number, number | undefined>();
  const isLoop = new Set<number>();
  for (const standing of standings) {
    for (const [id, to] of standing.next) {
      if (to !== undefined || !next.has(id)) next.set(id, to);
      if (to === id && standing.settled && standing.alive.has(id)) isLoop.add(id);
    }
  }
  const all = circles.map((ring) => ({
    ring: ring.filter((id) => next.has(id)),
    stem: [] as number[],
  }));
  const homeOf = (id?: number) =>
    all.find(({ ring, stem }) => ring.includes(id!) || stem.includes(id!));
  const targets = new Set(next.values());
  const ids = [...next.keys()];

  for (const start of ids.toSorted((a, b) => +targets.has(a) - +targets.has(b))) {
    const chain: number[] = [];
    let at: number | undefined = start;
    for (
      ;
      at !== undefined && next.has(at) && !homeOf(at) && !chain.includes(at);
      at = next.get(at)
    )
      chain.push(at);
    if (!chain.length) continue;
    const into = homeOf(at);
    const from = ids.find((id) => next.get(id) === start && homeOf(id)?.ring.includes(id));
    const isStem = ({ settled, isBroken, alive, rings, next: links }: Standing) =>
      settled &&
      !isBroken &&
      alive.has(start) &&
      links.get(chain.at(-1)!) === at &&
      rings.some((ring) => ring.includes(at!));

    if (from !== undefined) {
      const { ring } = homeOf(from)!;
      ring.splice(ring.indexOf(from) + 1, 0, ...chain);
    } else if (into?.stem[0] === at && into) into.stem.unshift(...chain);
    else if (into && !into.stem.length && standings.some(isStem)) {
      into.ring = turned(into.ring, into.ring.indexOf(at!));
      into.stem = chain;
    } else if (into) into.ring.splice(Math.max(0, into.ring.indexOf(at!)), 0, ...chain);
    else {
      const beside = homeOf(ids[ids.indexOf(start) - 1]) ?? all[0];
      if (beside && !isLoop.has(start)) beside.ring.push(...chain);
      else all.push({ ring: chain, stem: [] });
    }
  }
  return all.filter(({ ring }) => ring.length);
}

/** The circles for each of `standings`. */
export function seat(standings: Standing[]): Seats[][] {
  const seated: Seats[][] = [];
  let circles: number[][] = [];
  const finish = (end: number) => {
    const all = complete(circles, standings.slice(seated.length, end));
    while (seated.length < end) seated.push(all);
  };

  standings.forEach(({ next, rings, settled }, at) => {
    if (at && [...standings[at - 1]!.next.keys()].some((id) => !next.has(id))) {
      // Some nodes are no longer drawn, and their places are given up.
      finish(at);
      circles = circles
        .map((ring) => ring.filter((id) => next.has(id)))
        .filter((ring) => ring.length);
    }
    const arranged = arrange(circles, settled ? rings : rings.filter((ring) => ring.length > 1));
    if (arranged.moves && !settled) return;
    if (arranged.moves) finish(at);
    circles = arranged.circles;
  });
  finish(standings.length);
  return seated;
}
