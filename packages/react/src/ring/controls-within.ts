/* Selectors for what a user may draw in a ring that takes input of its own. */

export const FIELDS = 'input, textarea, select, [contenteditable], [controls]';
export const CONTROLS = `${FIELDS}, button, a[href], label, summary, [tabindex]`;
