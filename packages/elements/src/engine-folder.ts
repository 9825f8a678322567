// For `clist-lab.js`: Python, C and C++, with their engines in a folder beside the script.
import { c, cpp } from '@clist/c';
import type { Language } from '@clist/lab';
import { python } from '@clist/python';

/** It can be asked for only while the script first runs. One that is written in its page has none. */
const script = (document.currentScript as HTMLScriptElement | null)?.src;

/** How a server says that it has no such file. Many send their app. */
const NOT_THERE = /answered 40[34]|web page in its place/;

/** `language` with its engine in `clist-engines/` and `name`, and with messages that name that folder. */
function beside(language: Language & { at(url: URL): Language }, name: string): Language {
  const path = `clist-engines/${name}`;
  const needs = `${language.title} needs the folder ${path} beside clist-lab.js`;
  return {
    ...language,
    async run(job, host) {
      const base = script || document.baseURI;
      if (!/^https?:/.test(base)) {
        throw new Error(
          `${needs}, on a web server. A page that is opened as a file cannot read a folder. Upload both, or serve them.`,
        );
      }
      const folder = new URL(`${path}/`, base);
      try {
        await language.at(folder).run(job, host);
      } catch (cause) {
        const { message } = cause as Error;
        if (NOT_THERE.test(message)) {
          throw new Error(`${needs}, but it is not at ${folder.href}, or not whole.`, { cause });
        }
        // From another site, a missing folder and a refused one both look like a lost connection.
        if (folder.origin === origin || !message.includes(folder.href)) throw cause;
        const advice = `${needs}, on a server that lets other sites read it (CORS).`;
        throw new Error(`${message} ${advice}`, { cause });
      }
    },
  };
}

export const fromFolder: Language[] = [beside(python, 'python'), beside(c, 'c'), beside(cpp, 'c')];
