import type { Call } from '@clist/core/lessons';
import type { PlayerLabels } from './labels.js';
import { Reserve } from './reserve.js';
import type { Room } from './reserved-room.js';

/** Of a deeper stack, the outermost call and the innermost few are shown. */
const MAX_ROWS = 5;

interface CallsProps {
  calls?: readonly Call[];
  room: Room;
  labels: PlayerLabels;
}

/** A value that is an arrow needs no other sign: "prev → 10", but "n = 5". */
const variablesOf = ({ variables }: Call) =>
  Object.entries(variables).map(
    ([name, value]) => [name, `${value}`.startsWith('→') ? `${value}` : `= ${value}`] as const,
  );

/** The calls that are under way, from the outermost down to the one that is running. */
export function Calls({ calls = [], room, labels }: CallsProps) {
  const hidden = calls.length > MAX_ROWS ? calls.length - MAX_ROWS + 1 : 0;
  const rows = [...calls.entries()].filter(([depth]) => depth <= 1 || depth > hidden);
  const spare = room.calls.map((call, at) => (
    <span key={at} className="clist-call">
      {[
        call.name,
        labels.callLine(call.line),
        ...variablesOf(call).map((pair) => pair.join(' ')),
      ].map((text, index) => (
        <Reserve key={index} text={text} />
      ))}
    </span>
  ));

  return (
    <div data-part="calls">
      {labels.calls && (
        <p>
          <bdi>{labels.calls}</bdi>
        </p>
      )}
      <div className="clist-steady" dir="ltr">
        <ol aria-label={labels.calls || undefined}>
          {rows.map(([depth, call]) =>
            hidden && depth === 1 ? (
              <li key="more" data-part="more-calls">
                <bdi>{labels.moreCalls(hidden)}</bdi>
              </li>
            ) : (
              <li
                key={depth}
                className="clist-call"
                data-part="call"
                aria-current={depth === calls.length - 1 || undefined}
              >
                <b translate="no">{call.name}</b> <bdi>{labels.callLine(call.line)}</bdi>
                {variablesOf(call).flatMap(([name, value]) => [
                  ' ',
                  <span key={name} translate="no">
                    <var>{name}</var> {value}
                  </span>,
                ])}
              </li>
            ),
          )}
        </ol>
        <div className="clist-spare" aria-hidden>
          {Array.from({ length: Math.min(room.depth, MAX_ROWS) }, (_, row) => (
            <div key={row} className="clist-steady">
              {spare}
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}
