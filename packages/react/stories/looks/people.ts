const BACKGROUNDS = ['#ffd98a', '#a8dcff', '#9fe8cf', '#ffbfa3', '#d9c2ff'];
const SKIN = ['#8d5a3b', '#f3c9a5', '#e0ac7e', '#c68b5e', '#f0c19a'];
const HAIR = ['#1d1512', '#8a4a1c', '#d9a441', '#24191a', '#55555f'];
const SHIRTS = ['#d9534f', '#2f5fb3', '#2b7a66', '#343852', '#7a4bc2'];

/** A drawn stand-in for someone's photo, which needs no network. */
function photo(at: number): string {
  const long =
    at % 2 ? '' : `<rect x="10" y="12" width="20" height="21" rx="8" fill="${HAIR[at]}"/>`;
  const shapes =
    `<path d="M0 0h40v40H0z" fill="${BACKGROUNDS[at]}"/>${long}` +
    `<ellipse cx="20" cy="41" rx="14" ry="11" fill="${SHIRTS[at]}"/>` +
    `<circle cx="20" cy="16" r="9.2" fill="${HAIR[at]}"/>` +
    `<path d="M17 24h6v7a3 2.5 0 0 1-6 0zM12.6 18q5-1 8-5 2 4 6.8 5v2a7.4 7.8 0 0 1-14.8 0z" fill="${SKIN[at]}"/>` +
    '<path d="M17 20v.5m6-.5v.5m-5 3q2 1.4 4 0" fill="none" stroke="#2a1c18" stroke-width="1.1" stroke-linecap="round"/>';
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40">${shapes}</svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/** A made-up team. One has no photo, and one is away. */
export const team = [
  { id: 'mira', name: 'Mira Osei', photo: photo(0) },
  { id: 'tom', name: 'Tom Vail', photo: photo(1) },
  { id: 'lena', name: 'Lena Brook', photo: photo(2) },
  { id: 'ravi', name: 'Ravi Dunn', photo: photo(3), away: true },
  { id: 'sue', name: 'Sue Park' },
  { id: 'ida', name: 'Ida Marsh', photo: photo(4) },
];
