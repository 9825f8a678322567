import { python } from '@codemirror/lang-python';
import { indentUnit } from '@codemirror/language';

export const editorMode = (): object => [python(), indentUnit.of('    ')];
