import { freedAt, idIn, isUnfreed, type Moment, type Replay } from '../../heap.js';
import { LIMITS } from '../../limits.js';
import type { Named } from '../../names.js';
import { nodeName } from '../../nodes.js';
import type { Stop } from '../../recording.js';
import { count } from '../../value-text.js';
import { createArrows, type Drawing, type Painter } from '../painter.js';
import { blameFor, createFallWatch, createStrayWatch } from './blame.js';
import { takeCensus } from './census.js';
import { circlesOf, idsOf, type Circle } from './circles.js';
import { drawNodes } from './draw.js';
import { isEmptied } from './faults.js';
import { survey, type Scene } from './survey.js';
import { faultOn, newsOf, tellBlame, tellCircle, tellLost, type Told } from './tell.js';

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
      const arrowsFor = createArrows();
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
        const circles = circlesOf(
          scene,
          (id) => alive.has(id) || gone.includes(id) || isUnfreed(heap.get(id)),
        );
        const { drawing, ptrs } = drawNodes(circles, scene, moment, (places) =>
          arrowsFor(names, ({ value }) => places.get(idIn(value) ?? 0)),
        );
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
          remark: isOwn ? '' : (since ?? tellBlame(culprit!, last.moment.heap)),
        };
      }
      return { draw, fail };
    },
  };
}
