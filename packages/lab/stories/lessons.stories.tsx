import { CListLesson } from '@clist/lab';
import '@clist/lab/styles.css';
import type { Meta, StoryObj } from '@storybook/react-vite';

export default { title: 'Lessons' } satisfies Meta;

export const PointerTour: StoryObj = { render: () => <CListLesson name="pointerTour" /> };

export const Equality: StoryObj = { render: () => <CListLesson name="equality" /> };

export const Zipper: StoryObj = { render: () => <CListLesson name="zipper" /> };

export const LinkedRing: StoryObj = { render: () => <CListLesson name="linkedRing" /> };

export const Josephus: StoryObj = { render: () => <CListLesson name="josephus" /> };

export const RoundRobin: StoryObj = { render: () => <CListLesson name="roundRobin" /> };

export const ClockReplacement: StoryObj = { render: () => <CListLesson name="clockReplacement" /> };

export const RingBuffer: StoryObj = { render: () => <CListLesson name="ringBuffer" /> };

export const Caesar: StoryObj = { render: () => <CListLesson name="caesar" /> };

export const RotateArray: StoryObj = { render: () => <CListLesson name="rotateArray" /> };

export const Floyd: StoryObj = { render: () => <CListLesson name="floyd" /> };

export const ConsistentHashing: StoryObj = {
  render: () => <CListLesson name="consistentHashing" />,
};

export const GasStation: StoryObj = { render: () => <CListLesson name="gasStation" /> };

export const Tournament: StoryObj = { render: () => <CListLesson name="tournament" /> };
