import { CListRing } from '@clist/react';
import { useController, useForm } from 'react-hook-form';

const load = async () => ({
  onCall: 2,
  team: ['Ada', 'Bo', 'Cy', 'Dee', 'Eli'].map((name, at) => ({ id: at + 1, name })),
});

export function OnCallRota() {
  const { control, handleSubmit, formState } = useForm({ defaultValues: load });
  const team = useController({ control, name: 'team' }).field;
  const onCall = useController({ control, name: 'onCall' }).field;
  return (
    <form className="demo" onSubmit={(event) => void handleSubmit(console.log)(event)}>
      <CListRing
        items={team.value}
        getKey={(person) => person.id}
        value={onCall.value}
        onValueChange={onCall.onChange}
        onReorder={team.onChange}
        variant="plain"
        reorderable
        required
        aria-label="On call"
      />
      <div className="row">
        <button disabled={!formState.isDirty}>Save</button>
      </div>
    </form>
  );
}
