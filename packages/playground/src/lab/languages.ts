import { c, cpp } from '@clist/c';
import { javascript, type Language } from '@clist/lab';
import { python } from '@clist/python';

/** Beside the story's page and `clist-lab.js`, which share it. See .storybook/main.ts. */
const ENGINES = 'clist-engines';

export const LANGUAGES: Language[] = [
  javascript,
  python.at(`${ENGINES}/python`),
  c.at(`${ENGINES}/c`),
  cpp.at(`${ENGINES}/c`),
];

export const languageNamed = (name: unknown): Language | undefined =>
  LANGUAGES.find((language) => language.name === name);

/** C++ shares the folder of C. */
export const folderOf = (name: string): string => `${ENGINES}/${name === 'cpp' ? 'c' : name}`;
