import { CListRing, useCList } from '@clist/react';
import { useState } from 'react';

const months = Array.from({ length: 12 }, (_, month) =>
  new Date(2001, month).toLocaleString('en', { month: 'long' }),
);

export function MonthPicker() {
  const { list, head, set, reset } = useCList(months);
  const [sent, setSent] = useState('');
  return (
    <form
      className="demo"
      onReset={reset}
      onSubmit={(event) => {
        event.preventDefault();
        setSent(`Sent month=${new FormData(event.currentTarget).get('month') as string}`);
      }}
    >
      <strong id="month-label">Starting month</strong>
      <CListRing
        list={list}
        onChange={set}
        rotate="pointer"
        showOriginal={false}
        showRotation={false}
        aria-labelledby="month-label"
      >
        {head}
      </CListRing>
      <input type="hidden" name="month" value={list.ptr} />
      <div className="row">
        <button type="submit">Send</button>
        <button type="reset">Reset</button>
      </div>
      <output>{sent}</output>
    </form>
  );
}
