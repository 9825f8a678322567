import { FRAME_PAGE } from './frame-page.js';

/** A worker in a frame that has no origin, and so no cookies, no storage and no way into the page. */
export interface Frame {
  port: MessagePort;
  /** False once the page has thrown the frame away, as a router that swaps the body does. */
  isOpen(): boolean;
  /** Ends the worker, whatever it is doing. */
  close(): void;
}

/** A frame whose script was blocked says nothing, so after this many milliseconds the file is tried too. */
const HEAD_START = 1500;
const PATIENCE = 15_000;

function open(script: string, element: HTMLIFrameElement, page: () => Partial<HTMLIFrameElement>) {
  return new Promise<MessagePort>((resolve, reject) => {
    const [reply, work] = [new MessageChannel(), new MessageChannel()];
    reply.port1.onmessage = ({ data }) => {
      reply.port1.close();
      if (data === true) resolve(work.port1);
      else reject(new Error(String(data)));
    };
    const start = () => element.contentWindow?.postMessage(script, '*', [reply.port2, work.port2]);
    element.addEventListener('load', start, { once: true });
    element.setAttribute('sandbox', 'allow-scripts');
    element.style.setProperty('display', 'none', 'important');
    document.body.append(Object.assign(element, page()));
  });
}

/**
 * Starts `script` in a new frame. A frame written in place is under its host's content security
 * policy too. If that forbids it, the same page is loaded from `file`, which has only its own.
 */
export async function openFrame(script: string, file: () => URL): Promise<Frame> {
  const [inPlace, fromFile] = [document.createElement('iframe'), document.createElement('iframe')];
  const timers: ReturnType<typeof setTimeout>[] = [];
  const after = (ms: number) => new Promise((done) => timers.push(setTimeout(done, ms)));
  const first = open(script, inPlace, () => ({ srcdoc: FRAME_PAGE }));
  const second = after(HEAD_START).then(() => open(script, fromFile, () => ({ src: file().href })));

  const opened = await Promise.race([
    Promise.any([
      first.then((port) => ({ port, element: inPlace })),
      second.then((port) => ({ port, element: fromFile })),
    ]).catch((error: AggregateError) => error),
    after(PATIENCE).then(() => new Error('No frame answered')),
  ]);
  timers.forEach(clearTimeout);
  const kept = opened instanceof Error ? undefined : opened.element;
  for (const element of [inPlace, fromFile]) if (element !== kept) element.remove();
  if (opened instanceof Error) {
    throw new Error(
      `The lab could not start its sandbox. If this page has a content security policy, allow ${file().href} in frame-src, and serve that file without the policy.`,
      { cause: opened },
    );
  }
  const { port, element } = opened;
  const { contentWindow } = element;
  return {
    port,
    isOpen: () => element.isConnected && element.contentWindow === contentWindow,
    close() {
      port.close();
      element.remove();
    },
  };
}
