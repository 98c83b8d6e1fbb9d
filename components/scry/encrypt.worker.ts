import { expose } from 'comlink';
import { failOnLostScript } from '@/components/key/failOnLostScript';
import { encryptStream, type Recipient } from '@/lib/pgp/encryptStream';
import { findParts } from '@/lib/pgp/findParts';

/** A browser keeps a large blob on disk, so a file need not fit in memory. */
async function encrypt(
  recipient: Recipient,
  data: Blob,
  armor: boolean,
  onProgress: (share: number) => void,
): Promise<Blob> {
  let read = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      controller.enqueue(chunk);
      onProgress((read += chunk.length) / data.size);
    },
  });
  const plain = data.stream().pipeThrough(counter);
  return new Response(await encryptStream(recipient, plain, { armor, now: new Date() })).blob();
}

const functions = { findParts, encrypt };

export type EncryptFunctions = typeof functions;

expose(failOnLostScript(functions));
