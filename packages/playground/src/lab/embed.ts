import { exercises, javascript, type SavedTrace } from '@clist/lab';
import type { Embed } from '../share/html.js';
import { folderOf, languageNamed } from './languages.js';
import { versionOf, type LabState } from './link.js';

/** A short name for a text, so that each link and each saved page has a draft of its own and overwrites no other. */
export const digest = (text: string): string =>
  text
    .split('')
    .reduce((sum, sign) => Math.imul(sum, 31) + sign.charCodeAt(0), 0)
    .toString(36);

/** The lab for another page. */
export function labEmbed(state: LabState): Embed {
  const { code, exercise, language, stdin, endOfInput, seed } = state;
  const version = versionOf(state);
  const more = version > 1 && {
    language,
    stdin: stdin || undefined,
    'end-of-input': endOfInput,
    seed,
  };
  return {
    title: exercise ? exercises[exercise].title : 'Lab',
    tag: 'clist-lab',
    version,
    folder: language === javascript.name ? undefined : folderOf(language),
    attributes: {
      exercise,
      ...more,
      autorun: !exercise,
      'storage-key': digest(more ? JSON.stringify([code, more]) : code),
      code,
    },
  };
}

/** The same for a saved page. Only JavaScript's engine fits in one, so any other needs its `run`. */
export function savedLab(state: LabState, run?: SavedTrace): Embed | string {
  const embed = labEmbed(state);
  if (!embed.folder) return embed;
  const { title } = languageNamed(state.language)!;
  if (!run) return `Press Run first. A saved page has no ${title}, and shows the run instead.`;
  const recorded = `This is a recorded run. Editing it needs the engine for ${title}, which is too large for a saved page. Paste the code into the lab that this came from.`;
  return {
    ...embed,
    attributes: {
      ...embed.attributes,
      autorun: false,
      'storage-key': undefined,
      readonly: true,
      labels: JSON.stringify({ recorded }),
      saved: JSON.stringify(run),
    },
  };
}
