import { CList } from '@clist/core';
import { josephus, type Lesson } from '@clist/core/lessons';
import { CListPlayer } from '@clist/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';

export default {
  title: 'Components/CListPlayer',
  component: CListPlayer,
  tags: ['autodocs'],
  argTypes: { lesson: { control: false }, ref: { table: { disable: true } } },
} satisfies Meta<typeof CListPlayer>;

type Story = StoryObj<Meta<typeof CListPlayer>>;

export const Basic: Story = {
  render: (args) => <CListPlayer {...args} lesson={josephus({ people: 7, every: 3 })} />,
};

/** With `quiz`, the learner says where the pointer will land before it moves. */
export const Predict: Story = { ...Basic, args: { quiz: true } };

/** `step` and `onStepChange` let the text round the player drive it. */
export const InAnArticle: Story = {
  render: function Article() {
    const [step, setStep] = useState(0);
    return (
      <>
        <p>
          See <button onClick={() => setStep(1)}>who goes first</button>, or jump to{' '}
          <button onClick={() => setStep(13)}>the survivor</button>.
        </p>
        <CListPlayer lesson={josephus({ people: 7 })} step={step} onStepChange={setStep} />
      </>
    );
  },
};

/** A lesson is a title and one generator function. */
export const YourOwnLesson: Story = {
  render() {
    const fifths: Lesson<string> = {
      title: 'The circle of fifths',
      picture: { rotate: 'pointer', showOriginal: false },
      *steps() {
        let list = CList.from('C C♯ D E♭ E F F♯ G A♭ A B♭ B'.split(' '));
        const heard = [list.head];
        yield { list, caption: 'An octave has 12 semitones, and a fifth is 7 of them.' };
        while (heard.length < list.size) {
          list = list.forward(7);
          heard.push(list.head);
          const caption = `A fifth up is ${list.head}. 7 and 12 share no factor, so no note repeats.`;
          yield { list, caption, rows: { heard } };
        }
      },
    };
    return <CListPlayer lesson={fifths} />;
  },
};
