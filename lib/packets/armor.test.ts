import fc from 'fast-check';
import { expect, test } from 'vitest';
import { armor, armorStream } from './armor';
import { joinBytes } from './bytes';

test('armor is the same however its data is cut into chunks', async () => {
  const chunks = fc.array(fc.uint8Array({ maxLength: 150, size: 'max' }), { maxLength: 6 });
  const property = fc.asyncProperty(chunks, fc.constantFrom(4, 6), async (parts, version) => {
    const data = new ReadableStream<Uint8Array>({
      start(stream) {
        for (const part of parts) stream.enqueue(part);
        stream.close();
      },
    });
    const text = await new Response(data.pipeThrough(armorStream('MESSAGE', version))).text();
    expect(text).toBe(armor('MESSAGE', joinBytes(parts), version));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
