import { python } from '@codemirror/lang-python';
import { indentUnit } from '@codemirror/language';

export const pythonMode = (): object => [python(), indentUnit.of('    ')];
