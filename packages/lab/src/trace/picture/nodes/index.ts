import { CList } from '@clist/core';
import { freedAt, idIn, isAllocated, type Heap, type Moment, type Replay } from '../../heap.js';
import { LIMITS } from '../../limits.js';
import type { Named } from '../../names.js';
import { labelOf, linkOf, nodeName } from '../../nodes.js';
import type { Stop } from '../../recording.js';
import { count } from '../../value-text.js';
import { arrowsFor, type Drawing, type Painter } from '../painter.js';
import { blameFor, createFallWatch, createStrayWatch } from './blame.js';
import { takeCensus } from './census.js';
import { circlesOf, type Circle } from './circles.js';
import { isEmptied } from './faults.js';
import { survey, type Scene } from './survey.js';
import { faultOn, tellCircle, tellLost, type Told } from './tell.js';

const idsOf = ({ stem = [], ring }: Circle) => [...stem, ...ring];

function byPtr<V>(ids: number[], valueOf: (id: number) => V | undefined): Record<number, V> {
  const values: Record<number, V> = {};
  ids.forEach((id, at) => {
    const value = valueOf(id);
    if (value !== undefined) values[at + 1] = value;
  });
  return values;
}

/** The nodes and their links, as they are. */
function drawNodes(circles: Circle[], { standing }: Scene, { heap, step }: Moment, names: Named[]) {
  const ids = circles.flatMap(idsOf);
  const ptrs = new Map(ids.map((id, at) => [id, at + 1]));
  const homes = new Map(circles.flatMap((circle) => idsOf(circle).map((id) => [id, circle])));
  const isFreed = (id: unknown) => freedAt(heap.get(id as number)) !== undefined;
  const fate = (id: number) => {
    if (standing.alive.has(id)) return undefined;
    return isFreed(id) ? 'freed' : isAllocated(heap.get(id)) ? 'lost' : 'muted';
  };
  const linksOf = (way: 'next' | 'prev') =>
    byPtr(ids, (id) => {
      const to = isFreed(id) ? undefined : linkOf(id, heap, way);
      if (typeof to !== 'number')
        return to === undefined || (to && way === 'prev') ? undefined : null;
      return homes.get(to) === homes.get(id) ? ptrs.get(to) : undefined;
    });
  const { pointers, pointerMarks } = arrowsFor(names, ({ value }) => ptrs.get(idIn(value) ?? 0));
  for (const [name, ptr] of Object.entries(pointers))
    if (isFreed(ids[ptr - 1])) pointerMarks[name] = 'freed';
  const angles = circles.flatMap((circle) => [
    ...(circle.stem ?? []).map(() => undefined),
    ...circle.angles,
  ]);
  const changed = new Set(step.shapes.map(([id]) => id));
  const notes = byPtr(ids, (id) => fate(id)?.replace('muted', '') || undefined);

  const drawing = {
    list: CList.from(ids.map((id) => labelOf({ id }, heap))),
    angles: byPtr(ids, (id) => angles[ptrs.get(id)! - 1]),
    links: linksOf('next'),
    backLinks: linksOf('prev'),
    marks: byPtr(
      ids,
      (id): string | undefined => fate(id) ?? (changed.has(id) ? 'active' : undefined),
    ),
    linkMarks: byPtr(ids, (id) => {
      const to = isFreed(id) ? undefined : linkOf(id, heap);
      return to === 'unset' ? 'unset' : isFreed(to) ? 'dangling' : undefined;
    }),
    pointers,
    pointerMarks,
    ...(Object.keys(notes).length && { notes }),
  };
  return { drawing, ptrs };
}

/** What the caption adds when what is told of the circles changes. */
function newsOf(told: Told[], before: Told[], repeats: boolean): string[] {
  const remarks = told.flatMap(({ remark }) => remark ?? []);
  const fresh = remarks.filter((remark) => repeats || !before.some((one) => one.remark === remark));
  const mended = before.find(({ kind }) => kind)?.kind;
  if (!mended || remarks.length || told.some(({ center }) => center)) return fresh;
  return [
    mended === 'apart'
      ? 'The ends meet again.'
      : mended === 'crossed'
        ? 'The links agree again.'
        : 'The ring is closed again.',
  ];
}

const linkText = (id: number, heap: Heap) => {
  const to = linkOf(id, heap);
  const from = nodeName(id, heap);
  if (typeof to === 'number')
    return `${from} leads back to ${nodeName(to, heap)}, so a walk never gets to an end or back to its start.`;
  return to === 'unset' ? `The link of ${from} was never set.` : `After ${from} comes nothing.`;
};

/** Draws the learner's own nodes, with their real links. It gives nothing for a program that has none. */
export function nodePainter(
  replay: Replay,
  stop: Stop | undefined,
  code: readonly string[],
): Painter | undefined {
  if (!replay().next().value?.heap.links.size) return undefined;
  const census = takeCensus(replay);
  if (!census.born.size) return undefined;
  let surveyed: Scene[] | undefined;

  return {
    picture: { rotate: 'pointer', showOriginal: false, showRotation: false, showPointer: false },
    start() {
      const scenes = (surveyed ??= survey(replay, census, stop));
      const hasCircles = scenes.some(
        ({ circles }) => circles.length > 1 || circles[0]?.stem.length,
      );
      const [watchFalls, watchStrays] = [createFallWatch(), createStrayWatch(census)];
      const lines: number[] = [];
      let told: Told[] = [];
      let last:
        | {
            drawing: Drawing;
            ptrs: Map<number, number>;
            moment: Moment;
            circles: Circle[];
            fell?: number;
          }
        | undefined;

      function draw(moment: Moment, names: Named[]): Drawing {
        const { index, heap } = moment;
        const [scene, previous] = [scenes[index]!, scenes[index - 1]];
        const isLast = index === scenes.length - 1;
        lines.push(moment.site.line);
        const [fell, strays] = [watchFalls(moment, names), watchStrays(moment, names)];
        if (last && census.stays.has(index)) {
          const marks = Object.entries(last.drawing.marks!).filter(([, mark]) => mark !== 'active');
          const remark = isLast ? newsOf(told, [], true).join(' ') : '';
          return { ...last.drawing, marks: Object.fromEntries(marks), remark };
        }

        const { alive } = scene.standing;
        const gone = census.stays.has(index - 1)
          ? []
          : [...(previous?.standing.alive ?? [])].filter((id) => !alive.has(id));
        const isLeak = (id: number) =>
          isAllocated(heap.get(id)) && freedAt(heap.get(id)) === undefined;
        const circles = circlesOf(scene, (id) => alive.has(id) || gone.includes(id) || isLeak(id));
        const { drawing, ptrs } = drawNodes(circles, scene, moment, names);
        for (const circle of circles) {
          const { fault, spell } = faultOn(idsOf(circle), scene) ?? {};
          if (fault && spell?.verdict === 'bug') drawing.marks[ptrs.get(fault.culprit)!] = 'bad';
        }
        const dropped = gone.filter((id) => strays.has(id) && freedAt(heap.get(id)) === undefined);
        for (const id of dropped) drawing.marks[ptrs.get(id)!] = 'bad';

        const before = told;
        told = circles.map((circle) => tellCircle(circle, scene, heap, isEmptied(names)));
        const remarks = [
          // The lab may open on the last step, which must then explain its own picture.
          ...newsOf(told, before, isLast),
          tellLost(
            gone.filter((id) => freedAt(heap.get(id)) === undefined),
            heap,
          ),
          dropped.length && `No link was ever made to ${nodeName(dropped[0]!, heap)}.`,
          scene.overflows &&
            !previous?.overflows &&
            `Only the first ${LIMITS.nodes} nodes are drawn, which is the limit.`,
        ];
        const whole: Drawing = {
          ...drawing,
          center: told[0]?.center ?? 'empty',
          ...(hasCircles && {
            circles: circles.map((circle, at) => ({
              size: idsOf(circle).length,
              tail: circle.stem?.length,
              center: told[at]!.center,
            })),
          }),
          remark: remarks.filter(Boolean).join(' '),
        };
        last = { drawing: whole, ptrs, moment, circles, fell };
        return whole;
      }

      function fail(shown: Drawing): Partial<Drawing> {
        const bug = scenes.at(-1)!.faults.find(({ spell }) => spell.verdict === 'bug')?.spell;
        const since =
          bug &&
          `The ring has been wrong since step ${count(bug.first + 1)}, on line ${lines[bug.first]}.`;
        if (!last || !stop || (bug && stop.cause !== 'fault')) return { remark: since };
        const stem = census.seeksLoops ? undefined : last.circles[0]?.stem?.[0];
        const culprit = blameFor(stop, code, { ...last, stem });
        const ptr = last.ptrs.get(culprit ?? 0);
        if (!ptr) return { remark: since };
        const isOwn = stop.cause === 'fault' && stop.id === culprit;
        return {
          marks: { ...shown.marks, [ptr]: 'bad' },
          remark: isOwn ? '' : (since ?? linkText(culprit!, last.moment.heap)),
        };
      }
      return { draw, fail };
    },
  };
}
