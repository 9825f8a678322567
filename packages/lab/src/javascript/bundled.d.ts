/** A module with all that it imports, as the text of one script. See scripts/bundled.ts. */
declare module '*?bundled' {
  const source: string;
  export default source;
}
