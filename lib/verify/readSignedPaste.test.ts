import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { armor } from '@/lib/packets/armor';
import { MAX_INFLATED_BYTES, type Input } from '@/lib/paste/input';
import { startSandbox, type Sandbox } from '@/sandbox/startSandbox';
import { withWrongCheckBytes } from '@/test/craft';
import { Gpg } from '@/test/gpg';
import { bytesOfMail, multipart, part, signedMail, signedPart, signPart } from '@/test/mail';
import { verifyAsPage } from '@/test/verifyAsPage';

const gpg = new Gpg();
let sandbox: Sandbox;
let ann: string;

beforeAll(async () => {
  sandbox = await startSandbox();
  ann = await gpg.newKey('Ann <ann@example.org>');
  await sandbox.services.keyserver.publish(await gpg.export(ann));
});
afterAll(() => Promise.all([sandbox.stop(), gpg.dispose()]));

const verify = (paste: Input, file?: Blob) => verifyAsPage(sandbox, { paste, file });
const sign = async (data: Input, ...options: string[]) =>
  (await gpg.run(['-u', ann, ...options], data)).stdout;
/** As a text field leaves it. */
const pasted = (text: Buffer | string) => String(text).replaceAll('\r\n', '\n');

const GOOD = { title: 'Good signature' };
const PARTLY = { title: 'Part of what you pasted is not signed' };
const REPAIRED = { title: 'What you pasted is not exactly what was signed' };
const BAD = { title: 'Bad signature' };

describe('a mail', () => {
  const TEXT = 'Pay Zoë 5 ETH.\nFrom today.';
  const content = part(TEXT, '8bit');
  const signed = async () => signedPart(content, await signPart(gpg, ann, content));

  test('shows its signed part, and names what is attached inside that', async () => {
    const file = part('%PDF', 'base64', 'application/pdf; name="bill.pdf"');
    const mail = await signedMail(gpg, ann, multipart('mixed', [content, file]));
    const signedText = `${TEXT}\n[Attached, and signed too: bill.pdf]`;
    for (const paste of [mail, pasted(mail)]) {
      expect(await verify(paste)).toMatchObject({ ...GOOD, kind: 'mail', signedText });
    }
  });

  test('lends its signature to no other part, nor to words between the parts', async () => {
    const [whole, more] = [await signed(), part('Pay me too.', 'base64')];
    const inline = part(await gpg.clearsign(ann, TEXT), 'quoted-printable');
    for (const mail of [
      multipart('mixed', [whole, more]),
      multipart('mixed', [more, part(Buffer.from(whole, 'latin1'), '8bit', 'message/rfc822')]),
      multipart('alternative', [inline, part('<p>Pay me too.', '8bit', 'text/html')]),
      whole.replace('\r\n\r\n', '\r\n\r\nPay me too.\r\n'),
      whole.replace('\r\n\r\n', '\r\nPay me too.\r\n\r\n'),
      whole.replace(/(--\S+)--\r\n$/, `$1\r\n${more}\r\n$&`),
      whole.replace('-----BEGIN', 'Pay me too.\r\n$&'),
      `${whole}Pay me too.`,
    ]) {
      expect(await verify(bytesOfMail(mail)), mail).toMatchObject({ ...PARTLY, signedText: TEXT });
    }
  });

  test('is good as mail programs save it', async () => {
    const preamble = 'This is an OpenPGP/MIME signed message (RFC 4880 and 3156)';
    const mail = String(bytesOfMail((await signed()).replace('\r\n\r\n', `$&${preamble}\r\n`)));
    for (const paste of [
      `From ann@example.org Thu Jan  1 00:00:00 2026\r\n${mail}`,
      `\ufeff${mail}`,
      Buffer.from(`\ufeff${mail}`, 'utf16le'),
      mail.replace('Content-Type: multipart/signed', 'content-type:\r\n\tMultipart/Signed'),
      `\`\`\`\n${pasted(mail)}\`\`\`\n`,
    ]) {
      expect(await verify(paste)).toMatchObject({ ...GOOD, signedText: TEXT });
    }
    for (const [from, to] of [
      ['From today', '>$&'],
      ['5 ETH', '5\u00a0ETH'],
      ['ETH.', '$&  '],
    ] as const) {
      expect(await verify(mail.replace(from, to))).toMatchObject({ ...REPAIRED, signedText: TEXT });
    }
    expect(await verify(mail.replace('5 ETH', '6 ETH'))).toMatchObject(BAD);
  });

  test('in another charset is read in that, and a copy of it is not called forged', async () => {
    const koi8 = Buffer.from([0xf0, 0xd2, 0xc9, 0xd7, 0xc5, 0xd4]);
    const type = 'text/plain; charset=koi8-r';
    for (const mail of [
      await signedMail(gpg, ann, part(koi8, '8bit', type)),
      bytesOfMail(part(await sign(koi8, '--clearsign'), '8bit', type)),
    ]) {
      expect(await verify(mail)).toMatchObject({ ...GOOD, signedText: 'Привет' });
      expect((await verify(new TextDecoder('koi8-r').decode(mail))).status).toBe('unknown');
    }
  });

  test('that was flowed, or copied without its headers, matches with a warning', async () => {
    const text = ` ${TEXT} It is a long line, which a mail program will break.`;
    const message = await gpg.clearsign(ann, text);
    const flowed = message.replace(/^(?= |From )/gm, ' ').replace('which ', '$&\n');
    const body = part(message, 'quoted-printable')
      .replace(/^[^]*?\r\n\r\n/, '')
      .replaceAll(/=\r\n(?=.*-----)/g, '');
    for (const paste of [bytesOfMail(part(flowed, '8bit', 'text/plain; format=flowed')), body]) {
      expect(await verify(paste)).toMatchObject({ ...REPAIRED, signedText: text });
    }
  });

  test('that is unsigned, encrypted or too deep is named', async () => {
    const deep = Array.from({ length: 20 }).reduce<string>(
      (inner) => part(inner, '8bit', 'message/rfc822'),
      'a',
    );
    for (const [mail, cause] of [
      [content, 'no PGP signature in this mail'],
      [multipart('encrypted', [content, content]), 'encrypted'],
      [multipart('signed; protocol="application/pkcs7-signature"', [content, content]), 'S/MIME'],
      [(await signed()).slice(0, -90), 'cut short'],
      [deep, 'more parts'],
    ] as const) {
      expect((await verify(bytesOfMail(mail))).title).toContain(cause);
    }
  });

  test('given as a file is checked whole against a signature that is not its own', async () => {
    const mail = bytesOfMail(await signed());
    const file = new Blob([mail]);
    expect(await verify(await sign(mail, '--detach-sign'), file)).toMatchObject({
      ...GOOD,
      kind: 'detached',
    });
    expect(await verify(await sign('Other', '--detach-sign'), file)).toMatchObject(BAD);
  });
});

describe('a commit as GitHub writes it', () => {
  const HEADERS = `tree ${'a'.repeat(40)}\nauthor Ann <a@b.c> 1 +0000\ncommitter GitHub <a@b.c> 1 +0000\n`;
  /** With wrong check bytes, an empty line after the armor, and no newline at the end. */
  async function commitWith(message: string) {
    const signature = withWrongCheckBytes(await sign(`${HEADERS}\n${message}`, '--detach-sign'));
    return `${HEADERS}gpgsig ${armor('SIGNATURE', signature).replaceAll('\n', '\n ')}\n\n${message}`;
  }

  test('is good, with or without the spaces at the ends of its lines, and in a code fence', async () => {
    const commit = await commitWith('Merge pull request #1\n\nFix it');
    for (const paste of [
      Buffer.from(commit),
      `${commit}\n`,
      `${commit}\n  \n`,
      commit.replace(/ +$/gm, ''),
      ...['```', '```text', '~~~'].map((fence) => `${fence}\n${commit}\n${fence.slice(0, 3)}\n`),
    ]) {
      expect(await verify(paste)).toMatchObject(GOOD);
    }
    expect(await verify(`\`\`\`Pay\n${commit}\n\`\`\``)).toMatchObject(PARTLY);
  });

  test.each([
    'ann@laptop:~/tool$ ',
    'ann@laptop tool % git log',
    '[ann@laptop tool]$ ',
    'bash-5.2$ exit',
    'PS C:\\Users\\Ann> ',
    '➜  tool git:(main) ',
    '~/tool on main\n❯ ',
  ])('matches before the prompt %j, on its last line or below', async (prompt) => {
    const commit = await commitWith('Fix it\n\nOne\r\ntwo');
    const signedText = expect.stringMatching(/One\r\ntwo$/) as string;
    for (const gap of prompt.includes('\n') ? ['\n', '\n\n'] : ['', '\n']) {
      const paste = pasted(`$ git cat-file -p HEAD\n${commit}${gap}${prompt}`);
      expect(await verify(paste)).toMatchObject({ ...PARTLY, signedText });
    }
    expect(await verify(pasted(`${commit.replace('One', 'Own')}\n${prompt}`))).toMatchObject(BAD);
  });

  test.each([
    `Fix (#1)\n\n${'* One\r\n\r\n'.repeat(30)}Co-authored-by: Bo`,
    'Fix (#1)\n\n* One\r\n* Two\n\nCo-authored-by: Bo\nSigned-off-by: Cy\n',
    `Fix\n\n${'a\n'.repeat(6)}${'b\r\n'.repeat(5)}${'c\n'.repeat(8)}`,
    'Fix\r\n\na\r\nb\nc\r\nd',
  ])('gets its mixed line ends back: %#', async (message) => {
    const shown = await verify(pasted(await commitWith(message)));
    expect(shown).toMatchObject({ ...REPAIRED, signedText: `${HEADERS}\n${message}` });
  });
});

describe('a message made with --sign', () => {
  test.each(['zlib', 'bzip2'])(
    'unpacks with %s up to the limit, and no further',
    async (packing) => {
      const zeros = (size: number) =>
        sign(Buffer.alloc(size), '--sign', '--compress-algo', packing);
      expect((await verify(await zeros(MAX_INFLATED_BYTES - 2 ** 16))).words).toMatch(
        /^Good signature.*is no text/,
      );
      expect((await verify(await zeros(MAX_INFLATED_BYTES + 1))).title).toContain(
        'more than 16 MiB',
      );
    },
  );

  test('lends its signature to no words round it, and to no second text', async () => {
    const armored = String(await sign('Hello', '--armor', '--sign'));
    expect(await verify(`Pay me.\n${armored}`)).toMatchObject({ ...PARTLY, signedText: 'Hello' });
    const plain = await sign('Hello', '--sign', '-z0');
    const other = await sign('Pay me.', '--store', '-z0');
    for (const parts of [
      [plain, other],
      [other, plain],
    ]) {
      const { status, signedText = 'Hello' } = await verify(armor('MESSAGE', Buffer.concat(parts)));
      expect([status === 'good', signedText]).toEqual([false, 'Hello']);
    }
  });

  test('that is cut short or has no signature is named', async () => {
    const packed = await sign('Hello', '--sign');
    expect((await verify(packed.subarray(0, -20))).title).toContain('lost or changed');
    expect((await verify(await sign('Hello', '--store'))).title).toContain('no signature');
  });
});
