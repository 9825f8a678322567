import { define } from './element.js';
import './index.js';
import { LabElement } from './lab-element.js';

export type { CListLabElement } from './lab-types.js';

define('clist-lab', LabElement);
