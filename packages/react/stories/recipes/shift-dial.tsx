import * as Ring from '@clist/react/ring';

const shifts = [
  { name: 'Early', starts: 5, color: '#ffc233' },
  { name: 'Day', starts: 9, color: '#2fb1f5' },
  { name: 'Late', starts: 16.5, color: '#ff8a4c' },
  { name: 'Night', starts: 22, color: '#5b4df0' },
];

const time = (hour: number) => `${Math.floor(hour)}:${hour % 1 ? '30' : '00'}`;

export function ShiftDial() {
  return (
    <div className="demo">
      <Ring.Root
        items={shifts}
        initialPtr={2}
        rotate="pointer"
        getAngle={(shift) => shift.starts * 15}
        getLabel={(shift) => `${shift.name} ${time(shift.starts)}`}
        getColor={(shift) => shift.color}
        aria-label="Shift"
      >
        {shifts.map(({ name, color }, at) => (
          <Ring.Arc key={name} from={at + 1} to={at + 2} stroke={color} strokeWidth={10} />
        ))}
        {[0, 6, 12, 18].map((hour) => (
          <Ring.Pin key={hour} at={`${hour * 15}deg`} radius={0.64} opacity={0.75}>
            {time(hour)}
          </Ring.Pin>
        ))}
        <Ring.Pointer />
        <Ring.Center>24 h</Ring.Center>
        <Ring.Items />
      </Ring.Root>
    </div>
  );
}
