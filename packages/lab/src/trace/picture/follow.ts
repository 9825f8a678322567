import { reachable, type Moment } from '../heap.js';

/** Gives the object to draw at each moment: of those that qualify, the one that last changed, for as long as it can be reached. */
export function createFollower(qualifies: (id: number, moment: Moment) => boolean) {
  let shown: number | undefined;
  return (moment: Moment): number | undefined => {
    const near = reachable(moment);
    const [changed] = moment.step.shapes.find(([id]) => qualifies(id, moment)) ?? [];
    const kept =
      shown !== undefined && near.has(shown) && qualifies(shown, moment) ? shown : undefined;
    return (shown = changed ?? kept ?? [...near].find((id) => qualifies(id, moment)) ?? shown);
  };
}
