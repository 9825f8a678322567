import { CListControls, CListRing, useCList } from '@clist/react';
import { portrait } from '../samples.js';

const team = [
  { name: 'Ada', color: '#ffd043', photo: portrait(0) },
  { name: 'Bo', color: '#2fb1f5', photo: portrait(1) },
  { name: 'Cy', color: '#1fc7a4', photo: portrait(2), away: true },
  { name: 'Dee', color: '#ff9440', photo: portrait(3) },
  { name: 'Eli', color: '#c98bf0', photo: portrait(4) },
];

export function OnCallRota() {
  const { list, head, set } = useCList(team);
  const shared = { list, onChange: set, reorderable: true };
  return (
    <form className="demo">
      <CListRing
        {...shared}
        name="onCall"
        getColor={(person) => person.color}
        isDisabled={(person) => person.away}
        renderItem={({ photo }, { radius: r }) => (
          <image href={photo} x={-r} y={-r} width={2 * r} height={2 * r} clipPath="circle(46%)" />
        )}
        aria-label="On call"
      >
        {head?.name}
      </CListRing>
      <CListControls {...shared} isDisabled={(person) => person.away} />
    </form>
  );
}
