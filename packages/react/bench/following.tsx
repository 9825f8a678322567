// A component that is handed 10,000 rebuilt objects on each render: ours, and a plain comparison.
import { useCList } from '@clist/react';
import { useState } from 'react';

interface Person {
  id: number;
  name: string;
  team: string;
  away: boolean;
}

const load = (size: number): Person[] =>
  Array.from({ length: size }, (_, id) => ({
    id,
    name: `Person ${id}`,
    team: id % 2 ? 'red' : 'blue',
    away: id % 7 === 0,
  }));

const sameFields = (a: Person, b: Person) => {
  const names = Object.keys(a) as (keyof Person)[];
  return (
    names.length === Object.keys(b).length && names.every((name) => Object.is(a[name], b[name]))
  );
};

export function FieldByField({ list }: { list: { size: number } }) {
  const people = load(list.size);
  const [first] = useState(people);
  return `${people.every((person, at) => sameFields(person, first[at]!))}`;
}

export function Hook({ list }: { list: { size: number } }) {
  return useCList(load(list.size), { getKey: (person) => person.id }).head?.name;
}
