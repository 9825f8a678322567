import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ComponentType } from 'react';
import * as fifths from './circle-of-fifths.js';
import * as theme from './custom-theme.js';
import * as rhythm from './euclidean-rhythm.js';
import * as marquee from './marquee.js';
import * as picker from './month-picker.js';
import * as rota from './on-call-rota.js';
import * as prizes from './prize-wheel.js';
import * as shifts from './shift-dial.js';
import * as standUp from './stand-up.js';
import * as turns from './turn-order.js';
import * as reducer from './with-reducer.js';

/** Each recipe is one short file. Open its code to copy it. */
export default {
  title: 'Recipes',
  tags: ['autodocs'],
  parameters: { docs: { codePanel: true }, controls: { disable: true } },
} satisfies Meta;

const sources = import.meta.glob<string>(['./*.tsx', '!./*.stories.tsx'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

const recipe = (Recipe: ComponentType, file: string): StoryObj => ({
  render: () => <Recipe />,
  parameters: { docs: { source: { code: sources[`./${file}.tsx`], language: 'tsx' } } },
});

/** react-hook-form holds who is on call, and the order. Drag a name to move it. */
export const OnCallRota = { ...recipe(rota.OnCallRota, 'on-call-rota'), name: 'On-call Rota' };

/** Reverse, skip, a player leaving, and undo. */
export const TurnOrder = recipe(turns.TurnOrder, 'turn-order');

/** A `required` field that starts with no choice, and follows its form's reset. */
export const MonthPicker = recipe(picker.MonthPicker, 'month-picker');

/** Each winner leaves the wheel. */
export const StandUp = { ...recipe(standUp.StandUp, 'stand-up'), name: 'Stand-up' };

/** Weighted sectors, and a winner that a server decides. */
export const PrizeWheel = recipe(prizes.PrizeWheel, 'prize-wheel');

/** Chords between places that follow the pointer. */
export const CircleOfFifths = recipe(fifths.CircleOfFifths, 'circle-of-fifths');

/** A polygon of chords, and a tick from `onPass`. Press play. */
export const EuclideanRhythm = recipe(rhythm.EuclideanRhythm, 'euclidean-rhythm');

/** `getAngle` puts each item at its own hour. */
export const ShiftDial = recipe(shifts.ShiftDial, 'shift-dial');

/** `match` reads the head, and `forward` moves on, for ever. */
export const Marquee = recipe(marquee.Marquee, 'marquee');

/** The list is a plain value, so any state manager can hold it. */
export const WithReducer = recipe(reducer.WithReducer, 'with-reducer');

/** Colours and the font are CSS variables. */
export const CustomTheme = recipe(theme.CustomTheme, 'custom-theme');
