/** Parts a field from any form round the player, so that the form neither lists it, resets it nor submits on Enter. */
export const NO_FORM = { form: '' };
