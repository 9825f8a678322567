export { cpp as editorMode } from '@codemirror/lang-cpp';
