import { CListRing, useCList } from '@clist/react';

const team = [
  { id: 1, name: 'Ada', hue: 350 },
  { id: 2, name: 'Bo', hue: 35 },
  { id: 3, name: 'Cy', hue: 150 },
  { id: 4, name: 'Dee', hue: 200 },
  { id: 5, name: 'Eli', hue: 290 },
];

function Avatar({ name, hue, radius }: { name: string; hue: number; radius: number }) {
  return (
    <g transform={`scale(${radius / 30})`}>
      <circle r={26} fill={`hsl(${hue} 85% 86%)`} />
      <g fill={`hsl(${hue} 60% 28%)`}>
        <circle cy={-14} r={6} />
        <path d="M-11 3a11 9.5 0 0 1 22 0z" />
        <text y={18} fontSize={13} fontWeight={700}>
          {name}
        </text>
      </g>
    </g>
  );
}

export function OnCallRota() {
  const { list, head, forward, set } = useCList(team, { getKey: (person) => person.id });
  return (
    <div className="demo">
      <CListRing
        list={list}
        onChange={set}
        getKey={(person) => person.id}
        renderItem={({ name, hue }, { radius }) => <Avatar name={name} hue={hue} radius={radius} />}
        aria-label="On call"
      />
      <p role="status">
        <strong>{head?.name}</strong> is on call, and {list.at(1)?.name} is the backup.
      </p>
      <div className="row">
        <button onClick={forward}>Hand over</button>
      </div>
    </div>
  );
}
