/** Takes up the room of a text without showing it. Only the stylesheet gives it a size. */
export const Reserve = ({ text }: { text: string }) => (
  <span className="clist-reserve" data-text={text} aria-hidden />
);
