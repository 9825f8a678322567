export { axes, bracelet } from './mirror.js';
export { distance } from './distance.js';
export { search } from './search.js';
