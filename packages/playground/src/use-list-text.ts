import { readItems, type Reading } from '@clist/lab';
import { useState } from 'react';

/** The text of an item field, and why it could not be read. `onRead` gets each list that could. */
export function useListText(
  initial: string,
  onRead: (reading: Reading, text: string) => void,
  initialProblem?: string,
) {
  const [value, setValue] = useState(initial);
  const [problem, setProblem] = useState(initialProblem);
  return {
    field: {
      value,
      problem,
      onChange: (text: string) => {
        const reading = readItems(text);
        setValue(text);
        setProblem(
          'problem' in reading ? `${reading.problem} The list stays as it was.` : undefined,
        );
        if ('list' in reading) onRead(reading, text);
      },
    },
    show: (text: string, why?: string) => {
      setValue(text);
      setProblem(why);
    },
  };
}
