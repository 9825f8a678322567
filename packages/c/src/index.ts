export { c, cpp, type ClangLanguage } from './languages.js';
