// Bundled by `inpageScript`, and run in the page.
import ObjectMultiplex from '@metamask/object-multiplex';
import { WindowPostMessageStream } from '@metamask/post-message-stream';
import { initializeProvider } from '@metamask/providers/initializeInpageProvider';
import { pipeline } from 'readable-stream';

export type Inpage = {
  info: { uuid: string; name: string; rdns: string };
  /** Names the function that takes requests to the test, and the event that brings notices back. */
  channel: string;
  /** Without it the wallet only announces itself, and leaves `window.ethereum` alone. */
  setsWindow: boolean;
};

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><rect width="8" height="8" fill="#e2761b"/></svg>';

/** One end of the line between an extension's two scripts in a page. */
function lineEnd(name: string, target: string) {
  const window = new WindowPostMessageStream({ name, target });
  const multiplex = new ObjectMultiplex();
  pipeline(window, multiplex, window, () => undefined);
  return multiplex.createStream('metamask-provider');
}

/** Starts MetaMask's provider, and a content script that passes its messages to the test. */
export function start({ info, channel, setsWindow }: Inpage): void {
  if (!location.protocol.startsWith('http')) return;
  const [inpage, content] = [`${channel}-inpage`, `${channel}-contentscript`];

  const extension = lineEnd(content, inpage);
  extension.on('data', async (request) => {
    extension.write(await Reflect.get(window, channel)(request));
  });
  addEventListener(channel, (event) => extension.write((event as CustomEvent).detail));

  initializeProvider({
    connectionStream: lineEnd(inpage, content),
    providerInfo: { ...info, icon: `data:image/svg+xml;base64,${btoa(ICON)}` },
    shouldSetOnWindow: setsWindow,
    // It would fetch the site's icon, which tests that count requests would see.
    shouldSendMetadata: false,
  });
}
