import type { Meta, StoryObj } from '@storybook/react-vite';
import { LessonPage } from '../src/lessons/lesson-page.js';

export default { title: 'Lessons' } satisfies Meta;

export const PointerTour: StoryObj = { render: () => <LessonPage name="pointerTour" /> };

export const Equality: StoryObj = { render: () => <LessonPage name="equality" /> };

export const Zipper: StoryObj = { render: () => <LessonPage name="zipper" /> };

export const LinkedRing: StoryObj = { render: () => <LessonPage name="linkedRing" /> };

export const Josephus: StoryObj = { render: () => <LessonPage name="josephus" /> };

export const RoundRobin: StoryObj = { render: () => <LessonPage name="roundRobin" /> };

export const ClockReplacement: StoryObj = { render: () => <LessonPage name="clockReplacement" /> };

export const RingBuffer: StoryObj = { render: () => <LessonPage name="ringBuffer" /> };

export const Caesar: StoryObj = { render: () => <LessonPage name="caesar" /> };

export const RotateArray: StoryObj = { render: () => <LessonPage name="rotateArray" /> };

export const Floyd: StoryObj = { render: () => <LessonPage name="floyd" /> };

export const ConsistentHashing: StoryObj = {
  render: () => <LessonPage name="consistentHashing" />,
};

export const GasStation: StoryObj = { render: () => <LessonPage name="gasStation" /> };

export const Tournament: StoryObj = { render: () => <LessonPage name="tournament" /> };
