// Real gpg signs what is generated here, some of it is changed, and both give their answer.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { armor } from '@/lib/packets/armor';
import { startSandbox, type Sandbox } from '@/sandbox/startSandbox';
import { withWrongCheckBytes } from '@/test/craft';
import { GitRepository } from '@/test/GitRepository';
import { Gpg } from '@/test/gpg';
import { bytesOfMail, multipart, part, signedPart, signPart, type Encoding } from '@/test/mail';
import { verifyAsPage } from '@/test/verifyAsPage';

const seed = Number(process.env.PROPERTY_SEED ?? 20_260_101);
const numRuns = Number(process.env.PROPERTY_RUNS ?? 30);

const gpg = new Gpg();
const keys: string[] = [];
let sandbox: Sandbox;

beforeAll(async () => {
  sandbox = await startSandbox();
  for (const algorithm of ['ed25519', 'rsa2048', 'nistp256']) {
    keys.push(await gpg.newKey(`Ann <${algorithm}@example.org>`, { algorithm }));
    await sandbox.services.keyserver.publish(await gpg.export(keys.at(-1)!));
  }
});
afterAll(() => Promise.all([sandbox.stop(), gpg.dispose()]));

/** Each has tripped some reader of signed text. */
const PIECES = [
  ...['Pay 5 ETH', 'Zoë', '日本語', '💸', ' ', '\t', '\u00a0', '\u2028', '“so”', '=', '=3D', '\\n'],
  ...['\n', '\n', '\n\n', '\r\n', ' \n', '\n-', '\n- ', '\n--', '\n> ', '\nFrom ', '\n.\n', '$ '],
  ...['\n-----BEGIN PGP SIGNATURE-----', '\nHash: SHA1', '\nContent-Type: a/b', '&amp;', '\n```'],
];
const text = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 14 })
  .map((pieces) => Buffer.from(`Hello${pieces.join('')}`));
const latin1 = text.map((each) => Buffer.from(String(each).replace(/[^\0-\xff]/gu, 'é'), 'latin1'));
const words = fc.oneof({ arbitrary: text, weight: 4 }, latin1);
const anyBytes = fc.oneof(
  words,
  fc.uint8Array({ maxLength: 300 }).map((each) => Buffer.from(each)),
);
const signer = fc.nat(2).map((at) => keys[at]!);
const options = (...lists: string[][]) =>
  fc.subarray([['--digest-algo', 'SHA512'], ...lists]).map((chosen) => chosen.flat());

type Change = { at: number; cut: number; added: string } | null;
const change: fc.Arbitrary<Change> = fc.option(
  fc.record({
    at: fc.nat(),
    cut: fc.nat(2),
    added: fc.constantFrom('', 'x', '7', ' ', '\n', '\r\n'),
  }),
  { freq: 2 },
);

/** Changes the bytes somewhere between `from` and `to`. */
function changed(bytes: Buffer, how: Change, from = 0, to = bytes.length) {
  if (!how) return bytes;
  const at = from + (how.at % (to - from + 1));
  const rest = bytes.subarray(Math.min(to, at + how.cut));
  return Buffer.concat([bytes.subarray(0, at), Buffer.from(how.added), rest]);
}

/** Anywhere in a clearsigned message's text. */
const changedText = (message: Buffer, how: Change) =>
  changed(message, how, message.indexOf('Hello'), message.lastIndexOf('\n-----BEGIN PGP SIG'));

async function gpgSays(signed: Uint8Array, file?: Uint8Array) {
  if (file) writeFileSync(join(gpg.home, 'file'), file);
  const args = ['--batch', '--status-fd', '1', '--verify', '-', ...(file ? ['file'] : [])];
  return answerIn((await gpg.spawn('gpg', args, signed)).text);
}

const answerIn = (status: string) =>
  status.includes('BADSIG') ? 'bad' : status.includes('GOODSIG') ? 'good' : 'neither';

/** `check` gives what to verify, and gpg's answer. Both of its answers must turn up. */
async function compare<Case>(
  cases: fc.Arbitrary<Case>,
  check: (each: Case) => Promise<{ paste: Buffer; file?: Buffer; theirs: string }>,
) {
  const seen = new Set<string>();
  const property = fc.asyncProperty(cases, async (each) => {
    const { paste, file, theirs } = await check(each);
    const input = { paste, file: file && new Blob([new Uint8Array(file)]) };
    const { status, words } = await verifyAsPage(sandbox, input);
    const story = `${words}\n${JSON.stringify(paste.toString('latin1'))}`;
    seen.add(theirs);
    if (theirs === 'good') expect(status, story).toBe('good');
    else if (theirs === 'bad') expect(status, story).not.toBe('good');
  });
  await fc.assert(property, { seed, numRuns, endOnFailure: true });
  expect([...seen]).toEqual(expect.arrayContaining(['good', 'bad']));
}

test('clearsigned messages', () =>
  compare(fc.tuple(signer, words, options(), change), async ([key, text, options, how]) => {
    const { stdout } = await gpg.run([...options, '--clearsign', '-u', key], text);
    const paste = changedText(stdout, how);
    return { paste, theirs: await gpgSays(paste) };
  }));

test('messages made with --sign', () => {
  const packing = fc.constantFrom('zip', 'zlib', 'bzip2', 'none');
  const cases = fc.tuple(signer, anyBytes, options(['--textmode']), packing, change, fc.boolean());
  return compare(cases, async ([key, data, options, packing, how, isArmored]) => {
    // A change in compressed data shows only that it no longer unpacks.
    const command = [...options, '--compress-algo', how ? 'none' : packing, '--sign', '-u', key];
    const packets = (await gpg.run(command, Buffer.concat([Buffer.from('Hello'), data]))).stdout;
    if (how) packets[packets.indexOf('Hello') + (how.at % 5)]! ^= 1;
    const paste = isArmored ? Buffer.from(armor('MESSAGE', packets)) : packets;
    return { paste, theirs: await gpgSays(paste) };
  });
});

test('files, with right check bytes and wrong ones', () => {
  const cases = fc.tuple(signer, anyBytes, options(['--textmode']), change, fc.boolean());
  return compare(cases, async ([key, data, options, how, isMiswritten]) => {
    const { stdout } = await gpg.run([...options, '--detach-sign', '-u', key], data);
    const paste = isMiswritten ? Buffer.from(withWrongCheckBytes(stdout)) : stdout;
    const file = changed(data, how);
    return { paste, file, theirs: await gpgSays(paste, file) };
  });
});

const encoding = fc.constantFrom<Encoding>('8bit', 'quoted-printable', 'base64');
/** Mail is saved with the line ends of the computer that it is on. */
const saved = (mail: Buffer, isUnix: boolean) =>
  isUnix ? Buffer.from(mail.toString('latin1').replaceAll('\r\n', '\n'), 'latin1') : mail;

test('PGP/MIME mail', () => {
  const attachment = fc.option(anyBytes);
  const cases = fc.tuple(
    signer,
    words,
    encoding,
    attachment,
    options(['--textmode']),
    change,
    fc.boolean(),
  );
  return compare(cases, async ([key, text, encoding, attached, options, how, isUnix]) => {
    const body = part(text, encoding);
    const content = attached
      ? multipart('mixed', [body, part(attached, 'base64', 'application/pdf')])
      : body;
    const signature = await signPart(gpg, key, content, ...options);
    const sent = changed(Buffer.from(content, 'latin1'), how)
      .toString('latin1')
      .replace(/\r*\n|\r/g, '\r\n');
    const paste = saved(bytesOfMail(signedPart(sent, signature)), isUnix);
    return { paste, theirs: await gpgSays(Buffer.from(signature), Buffer.from(sent, 'latin1')) };
  });
});

test('mail with a clearsigned text', () =>
  compare(
    fc.tuple(signer, words, encoding, change, fc.boolean()),
    async ([key, text, encoding, how, isUnix]) => {
      const message = changedText((await gpg.run(['--clearsign', '-u', key], text)).stdout, how);
      const paste = saved(bytesOfMail(part(message, encoding)), isUnix);
      return { paste, theirs: await gpgSays(message) };
    },
  ));

test('commits and tags', async () => {
  const repositories = await Promise.all(keys.map((key) => GitRepository.create(gpg, key)));
  const cases = fc.tuple(fc.nat(2), words, fc.constantFrom('commit', 'tag'), change);
  await compare(cases, async ([at, text, type, how]) => {
    const repository = repositories[at]!;
    // git does not end a verbatim message's last line, and would then not find a tag's signature.
    const message = type === 'tag' ? Buffer.concat([text, Buffer.from('\n')]) : text;
    let object = await repository.commit(message, '--cleanup=verbatim');
    if (type === 'tag') {
      await repository.git('tag', '-fs', 'v1', '-F', '../message', '--cleanup=verbatim');
      object = await repository.show('v1');
    }
    const end = type === 'tag' ? object.lastIndexOf('\n-----BEGIN PGP SIG') : object.length;
    const paste = changed(object, how, object.indexOf('\nHello') + 1, end);
    writeFileSync(join(gpg.home, 'object'), paste);
    const id = await repository.git('hash-object', '-w', '--literally', '-t', type, '../object');
    const theirs = await repository.git(`verify-${type}`, '--raw', String(id).trim()).then(
      () => 'good',
      (error: Error) => answerIn(error.message),
    );
    return { paste, theirs };
  });
});
