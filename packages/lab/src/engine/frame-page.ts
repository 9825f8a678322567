/* The build reads this file too, so it imports nothing. */

/** Code may come only from memory. Nothing may be fetched, and no text may be evaluated. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval' blob: data:; worker-src data:";

/**
 * In Chromium a page with no origin cannot start a module worker from a blob, but this small one
 * can import one. In WebKit it cannot, and takes the text as an address.
 */
const WORKER = `onmessage = async ({ data, ports: [port] }) => {
  onmessage = null;
  self.enginePort = port;
  try {
    new WebAssembly.Module(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]));
    await import(URL.createObjectURL(new Blob([data], { type: "text/javascript" }))).catch(
      () => import("data:text/javascript;charset=utf-8," + encodeURIComponent(data)),
    );
    postMessage(true);
  } catch (error) {
    postMessage(String(error));
  }
};`;

/**
 * The page of the frame. It starts one worker from the text that it is sent, and says whether that
 * went well. Outside a sandboxed frame it would have its host's origin, and so does nothing.
 */
export const FRAME_PAGE = `<!doctype html>
<meta charset="utf-8">
<meta http-equiv="content-security-policy" content="${POLICY}">
<title>The lab's sandbox</title>
<script>
onmessage = ({ source, data, ports: [reply, port] }) => {
  if (origin !== "null" || source !== parent || !port) return;
  onmessage = null;
  try {
    self.worker = new Worker("data:text/javascript,${encodeURIComponent(WORKER)}", { type: "module" });
    worker.onmessage = (event) => reply.postMessage(event.data);
    worker.onerror = () => reply.postMessage("the worker was refused");
    worker.postMessage(data, [port]);
  } catch (error) {
    reply.postMessage(String(error));
  }
};
</script>
`;
