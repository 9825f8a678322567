import type { Call } from '@clist/core/lessons';
import { rowsOf } from './call-rows.js';
import type { PlayerLabels } from './labels.js';
import { Reserve } from './reserve.js';
import type { Room } from './reserved-room.js';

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
export function Calls({ calls, room, labels }: CallsProps) {
  const rows = rowsOf(calls);
  const spareFor = (call: Call, at: number) => (
    <span key={at} className="clist-call">
      {[
        call.name,
        labels.callLine(call.line),
        ...variablesOf(call).map((pair) => pair.join(' ')),
      ].map((text, index) => (
        <Reserve key={index} text={text} />
      ))}
    </span>
  );

  return (
    <div data-part="calls">
      {labels.calls && (
        <p style={rows.length ? undefined : { visibility: 'hidden' }}>
          <bdi>{labels.calls}</bdi>
        </p>
      )}
      <div className="clist-steady" dir="ltr">
        <ol aria-label={labels.calls || undefined}>
          {rows.map((call, row) =>
            typeof call === 'number' ? (
              <li key="more" data-part="more-calls">
                <bdi>{labels.moreCalls(call)}</bdi>
              </li>
            ) : (
              <li
                key={row}
                className="clist-call"
                data-part="call"
                aria-current={row === rows.length - 1 || undefined}
              >
                <b translate="no">{call.name}</b>
                <bdi>{` ${labels.callLine(call.line)}`}</bdi>
                {variablesOf(call).map(([name, value]) => (
                  <span key={name} translate="no">
                    <var>{` ${name}`}</var>
                    <span>{` ${value}`}</span>
                  </span>
                ))}
              </li>
            ),
          )}
        </ol>
        <div className="clist-spare" aria-hidden>
          {room.calls.map((longest, row) => (
            <div key={row} className="clist-steady">
              {longest.map(spareFor)}
              <span className="clist-call">
                <Reserve text="…" />
              </span>
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}
