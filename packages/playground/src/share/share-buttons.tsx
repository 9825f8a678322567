import { addressWindow } from './address.js';
import { copy, download } from './hand-over.js';
import { MAX_LINK_LENGTH } from './hash.js';
import { embedCode, savedPage, scriptOf, type Embed } from './html.js';

interface ShareButtonsProps {
  getHash: () => string;
  /** Gives a reason instead, if what is on screen cannot be embedded. */
  getEmbed: () => Embed | string;
  /** For a saved page, if that differs. */
  getSaved?: () => Embed | string;
  onNote: (note: string) => void;
  className?: string;
  /** The page keeps a draft, which a link in the address would hide after a reload. */
  hasDraft?: boolean;
}

/** Whether the site is one that nobody else can reach. */
const isLocal = () => /^(localhost|127\.|\[::1\])/.test(location.hostname);

async function copyLink(hash: string, hasDraft = false) {
  const page = addressWindow();
  const link = new URL(hash, page.location.href).href;
  if (link.length > MAX_LINK_LENGTH) return 'This is too long for a link.';
  const done = 'Link copied.';
  if (!hasDraft) page.history.replaceState(page.history.state, '', link);
  const note = await copy(link, done, 'It is in the address bar.');
  // Back leads to the draft.
  if (hasDraft && note !== done) page.history.pushState(page.history.state, '', link);
  return note;
}

function copyHtml(embed: Embed) {
  const where = embed.folder
    ? `and the folder ${embed.folder} beside your page, on a web server. See`
    : 'beside your page. It is under';
  const advice = isLocal() ? ` Put ${scriptOf(embed)} ${where} Manual, Embedding.` : '';
  const html = embedCode(embed, isLocal() ? undefined : location.href);
  return copy(html, `HTML copied.${advice}`, 'Save it as a web page instead.');
}

async function savePage(embed: Embed) {
  const script = await fetch(scriptOf(embed)).catch(() => undefined);
  if (!script?.ok) return `It could not be saved, as ${scriptOf(embed)} did not load.`;
  const name = `${embed.tag}.html`;
  download(name, 'text/html', savedPage(embed, await script.text()));
  return `Saved as ${name}. It works offline.`;
}

/** Three ways to take away what is on screen. */
export function ShareButtons(props: ShareButtonsProps) {
  const { getHash, getEmbed, getSaved = getEmbed, onNote, className, hasDraft } = props;
  const embedding = (get: typeof getEmbed, work: (embed: Embed) => Promise<string>) => () => {
    const embed = get();
    return typeof embed === 'string' ? embed : work(embed);
  };
  const actions = {
    'Copy link': () => copyLink(getHash(), hasDraft),
    'Copy HTML': embedding(getEmbed, copyHtml),
    'Save as a web page': embedding(getSaved, savePage),
  };
  return Object.entries(actions).map(([name, act]) => (
    <button
      key={name}
      type="button"
      className={className}
      onClick={() => void Promise.resolve(act()).then(onNote)}
    >
      {name}
    </button>
  ));
}
