// The script for plain pages. With no imports there, the list's class is a global.
import { CList } from '@clist/core';
import './index.js';

// As with the elements, the first script to load has the say.
const page = globalThis as { clist?: { CList?: typeof CList } };
if (!page.clist?.CList) page.clist = { CList };
