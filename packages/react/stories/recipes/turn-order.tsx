import { CListRing, useCList } from '@clist/react';

export function TurnOrder() {
  const game = useCList(['Red', 'Blue', 'Green', 'Gold', 'Pink', 'Teal']);
  return (
    <div className="demo">
      <CListRing
        list={game.list}
        onChange={game.set}
        showOriginal={false}
        showRotation={false}
        aria-label="Turn order"
      >
        {game.list.size > 1 ? `${game.head} to play` : `${game.head} wins`}
      </CListRing>
      <div className="row">
        <button onClick={game.forward}>End turn</button>
        <button onClick={() => game.forward(2)}>Skip</button>
        {/* Two changes in one `set` are one step to undo. */}
        <button onClick={() => game.set((list) => list.reverse().forward())}>Reverse</button>
        <button onClick={game.remove} disabled={game.list.size < 2}>
          Leave
        </button>
        <button onClick={game.undo} disabled={!game.canUndo}>
          Undo
        </button>
      </div>
    </div>
  );
}
