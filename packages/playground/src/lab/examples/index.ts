import { c } from './c.js';
import { cpp } from './cpp.js';
import { javascript } from './javascript.js';
import { python } from './python.js';

/** One entry of the lab's menu. */
export interface Example {
  title: string;
  /** What its draft is stored under. That outlives a change of title. */
  key: string;
  /** Its program in each language, by name. */
  starters: Record<string, string>;
}

const inAll = (topic: keyof typeof python, title: string, key = title): Example => ({
  title,
  key,
  starters: { javascript: javascript[topic], python: python[topic], c: c[topic], cpp: cpp[topic] },
});

const cannot = (language: string) =>
  `${language} looks after its own memory, so this fault needs C or C++.\n`;

const inC = (topic: keyof typeof c, title: string): Example => ({
  title,
  key: title,
  starters: {
    javascript: `// ${cannot('JavaScript')}`,
    python: `# ${cannot('Python')}`,
    c: c[topic],
    cpp: cpp[topic],
  },
});

export const CORRECT = [
  inAll('build', 'Build a ring'),
  inAll('menu', 'A menu that takes input'),
  inAll('doubly', 'A doubly linked ring', 'A doubly linked ring, in TypeScript'),
  inAll('queue', 'A queue in an array'),
  inAll('counting', 'Counting out', 'Counting out, with a CList'),
];

export const BUGS = [
  inAll('prepend', 'Find the bug: prepend'),
  inAll('walk', 'Find the bug: a walk with no end'),
];

export const MEMORY_FAULTS = [
  inC('useAfterFree', 'Use after free'),
  inC('doubleFree', 'Freed twice'),
  inC('lost', 'A lost node'),
  inC('neverSet', 'A link that was never set'),
  inC('tooSmall', 'A block that is too small'),
];
