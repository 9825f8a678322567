/** Our class, and the user's beside it. */
export const classNames = (ours: string, theirs?: string): string =>
  theirs ? `${ours} ${theirs}` : ours;
