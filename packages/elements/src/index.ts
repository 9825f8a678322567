import { define } from './element.js';
import { LessonElement } from './lesson-element.js';
import { RingElement } from './ring-element.js';
import { WheelElement } from './wheel-element.js';

export type { CListLessonElement, CListRingElement, CListWheelElement } from './types.js';

define('clist-ring', RingElement);
define('clist-wheel', WheelElement);
define('clist-lesson', LessonElement);
