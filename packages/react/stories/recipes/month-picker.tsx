import { CListRing } from '@clist/react';
import { useActionState } from 'react';

const months = Array.from({ length: 12 }, (_, month) =>
  new Date(2001, month).toLocaleString('en', { month: 'long' }),
);

export function MonthPicker() {
  const [sent, send] = useActionState(
    (_: string, form: FormData) => `Sent ${form.get('month') as string}`,
    '',
  );
  return (
    <form className="demo" action={send}>
      <strong id="month-label">Starting month</strong>
      <CListRing
        name="month"
        items={months}
        defaultValue={null}
        required
        rotate="pointer"
        variant="plain"
        aria-labelledby="month-label"
      />
      <div className="row">
        <button type="submit">Send</button>
        <button type="reset">Reset</button>
      </div>
      <output>{sent}</output>
    </form>
  );
}
