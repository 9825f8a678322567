import type { Meta, StoryObj } from '@storybook/react-vite';
import { Playground as Page } from '../src/playground.js';

export default { title: 'Playground', render: () => <Page /> } satisfies Meta;

export const Playground: StoryObj = {};
