import { listing } from '../listing.js';

export const { source, lineOf } = listing(`
function consistentHashing(input) {
~ const { space, servers, keys, join, leave } = input;
  let ring = inOrderOfPlace(servers);

  function ownerOf(key) {
    for (const server of ring) {
      if (place(server) >= place(key)) {
        return server;
      }
    }
    return ring.head; // wrap round
  }

  const before = keys.map(ownerOf);
  if (join !== undefined) {
    ring = inOrderOfPlace([...ring, join]);
  }
  if (leave !== undefined) {
    ring = ring.filter((s) => s !== leave);
  }
  const owners = keys.map(ownerOf);
  const moved = countChanges(before, owners);
  return { owners, moved };
~
~ // A number is its own place, and a name is hashed.
~ function place(item) {
~   if (typeof item === 'number') return item;
~   let hash = 0;
~   for (const letter of item) {
~     hash ^= letter.codePointAt(0);
~     hash = Math.imul(hash, 0x9e3779b1) >>> 0;
~   }
~   return Math.floor((hash / 2 ** 32) * space);
~ }
~
~ function inOrderOfPlace(items) {
~   const compare = (a, b) => place(a) - place(b);
~   return CList.from(items.toSorted(compare));
~ }
~
~ function countChanges(a, b) {
~   return a.filter((item, i) => item !== b[i]).length;
~ }
}`);
