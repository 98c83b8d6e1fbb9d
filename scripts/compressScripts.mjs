import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { brotliCompress } from 'node:zlib';

/** Writes a Brotli copy of each script, which next.config.mjs serves to browsers that take it. */
export async function compressScripts(staticFolder) {
  const [from, to] = [`${staticFolder}/chunks`, `${staticFolder}/brotli`];
  await mkdir(to, { recursive: true });
  const names = (await readdir(from)).filter((name) => name.endsWith('.js'));
  await Promise.all(
    names.map(async (name) => {
      const compressed = await promisify(brotliCompress)(await readFile(`${from}/${name}`));
      await writeFile(`${to}/${name}`, compressed);
    }),
  );
}
