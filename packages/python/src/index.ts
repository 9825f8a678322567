export { python, type Python } from './python.js';
