import { serve } from '@clist/lab/engine';
import { createEngine } from './engine.ts';

serve(createEngine());
