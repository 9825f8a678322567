import { CListRing } from '@clist/react';
import { Arc } from '@clist/react/ring';
import { useState } from 'react';

const servers = [
  { name: 'cache-4', hash: 58, keys: 3170, color: '#6152f2' },
  { name: 'cache-3', hash: 166, keys: 3010, color: '#2fb1f5' },
  { name: 'cache-2', hash: 178, keys: 340, color: '#1fc7a4' },
  { name: 'cache-5', hash: 296, keys: 3260, color: '#ffc233' },
  { name: 'cache-1', hash: 304, keys: 220, color: '#ff7a45' },
];

export function HashRing() {
  const [name, setName] = useState('cache-4');
  return (
    <CListRing
      variant="plain"
      rotate="pointer"
      labelPlacement="outside"
      items={servers}
      getAngle={(server) => server.hash}
      getColor={(server) => server.color}
      getItemProps={(server) => ({ title: `${server.name} holds ${server.keys} keys` })}
      overlay={servers.map(({ color }, at) => (
        <Arc key={color} from={at} to={at + 1} stroke={color} strokeWidth={5} trim />
      ))}
      value={name}
      onValueChange={setName}
      aria-label="Servers"
    />
  );
}
