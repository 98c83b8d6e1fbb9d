// Each thing that /verify cannot read is made with the real tool, and its cure is carried out.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { armor } from '@/lib/packets/armor';
import { MAX_INFLATED_BYTES, MAX_PASTE_BYTES, type Input } from '@/lib/paste/input';
import { startSandbox, type Sandbox } from '@/sandbox/startSandbox';
import { Crafted } from '@/test/craft';
import { GitRepository } from '@/test/GitRepository';
import { Gpg } from '@/test/gpg';
import { bytesOfMail, multipart, part, signedMail } from '@/test/mail';
import { verifyAsPage } from '@/test/verifyAsPage';
import { readSignedPaste } from './readSignedPaste';
import type { ReadProblem } from './signedPaste';
import type { ToVerify } from './verifyPaste';

const gpg = new Gpg();
let sandbox: Sandbox;
let repository: GitRepository;
let ann: string, message: string, commit: string, tag: string;

beforeAll(async () => {
  sandbox = await startSandbox();
  ann = await gpg.newKey('Ann <ann@example.org>');
  await sandbox.services.keyserver.publish(await gpg.export(ann));
  message = await gpg.clearsign(ann, 'Hello');
  repository = await GitRepository.create(gpg, ann);
  commit = String(await repository.commit('Fix'));
  await repository.git('tag', '-s', 'v1', '-m', 'One');
  tag = String(await repository.show('v1'));
});
afterAll(() => Promise.all([sandbox.stop(), gpg.dispose()]));

/** What is given and refused, words of the cure, and the cure: what to give, or a command's arguments. */
type Situation = { given: Input; cure: string } & ({ give: ToVerify } | { run: string });

const give = (given: Input, cure: string, paste: Input, file?: Blob) => ({
  given,
  cure,
  give: { paste, file },
});
const run = (given: Input, cure: string, rest = 'given') => ({
  given,
  cure: `"${cure}"`,
  run: `${cure} ${rest}`,
});
const sign = async (data: Input, ...options: string[]) =>
  (await gpg.run(['-u', ann, ...options], data)).stdout;
const inRepository = async (...args: string[]) => String(await repository.git(...args));
const fileAt = (name: string) => readFileSync(join(gpg.home, name));
const GIT = '"git cat-file -p"';

/** These have no cure: nothing was signed, or the cure is another program that no test here drives. */
type Incurable = 'unsigned' | 'unsigned-mail' | 'mail-too-complex';

const PROBLEMS: Record<
  Exclude<ReadProblem['is'], Incurable>,
  () => Situation | Promise<Situation>
> = {
  empty: () => give(' ', 'a signed message', message),
  'no-signature': () => give('Hello', 'a signed message', message),
  'public-key': async () => give(await gpg.export(ann), 'a signed message', message),
  'private-key': async () =>
    give(await gpg.shell('gpg -a --export-secret-keys'), 'a signed message', message),
  'start-missing': () => give(message.slice(-100), 'Copy all of it', message),
  'cut-short': () => give(message.slice(0, -100), 'Copy all of it', message),
  damaged: () =>
    give(message.replace(/(SIGNATURE-----\n\n).*\n/, '$1'), 'Copy or download it again', message),
  'bytes-lost': async () => {
    const file = await sign(Buffer.from([0xf0, 0xd2, 0xc9, 0xd7, 0xc5, 0xd4]), '--clearsign');
    return give(String(file), 'its original file', file);
  },
  'git-start-missing': () => give(commit.slice(9), GIT, commit),
  'git-log': async () => give(await inRepository('log', '--show-signature'), GIT, commit),
  'git-verify-output': async () => {
    const printed = await inRepository('verify-commit', '-v', 'HEAD');
    return give(`$ git verify-commit -v HEAD\n${printed}`, GIT, commit);
  },
  'tag-without-signature': async () => give(await inRepository('tag', '-v', 'v1'), GIT, tag),
  'mail-part-missing': async () => {
    const mail = await signedMail(gpg, ann, part('Hello', '8bit'));
    return give(String(mail).replace(/^[^]*?\r\n\r\n/, ''), 'an .eml file', mail);
  },
  'html-mail': () => {
    const html = part(`<p>${message.replaceAll('\n', '<br>')}</p>`, 'base64', 'text/html');
    return give(bytesOfMail(html), 'as your mail program shows it', message);
  },
  'signed-attachment': async () => {
    const signature = await sign('Hello', '--armor', '--detach-sign');
    const attached = [
      part('Hello', 'base64', 'a/b'),
      part(signature, 'base64', 'application/octet-stream'),
    ];
    const mail = bytesOfMail(multipart('mixed', attached));
    return give(mail, 'Save the attachments', signature, new Blob(['Hello']));
  },
  ssh: async () => {
    await gpg.shell(
      `echo Hello > hello && ssh-keygen -q -t ed25519 -N '' -f id && ssh-keygen -q -Y sign -f id -n file hello
      echo "ann $(cat id.pub)" > allowed`,
    );
    return run(
      fileAt('hello.sig'),
      'ssh-keygen -Y verify',
      '-f allowed -I ann -n file -s given < hello',
    );
  },
  x509: async () => {
    const request =
      'Key-Type: RSA\nKey-Length: 2048\nKey-Usage: sign, cert\nSerial: random\nName-DN: CN=Ann\n';
    writeFileSync(join(gpg.home, 'request'), `%no-protection\n${request}`);
    writeFileSync(
      join(gpg.home, 'gpgsm.conf'),
      'batch\ndisable-crl-checks\ndisable-dirmngr\npinentry-mode loopback\n',
    );
    await gpg.shell('gpgsm --passphrase-fd 0 --gen-key request < /dev/null | gpgsm --import');
    const fingerprint = /^fpr:+(\w+)/m.exec(await gpg.shell('gpgsm --with-colons -K'))![1];
    writeFileSync(join(gpg.home, 'trustlist.txt'), `${fingerprint} S relax\n`);
    await gpg.shell('gpgconf --reload gpg-agent');
    return run(await gpg.shell('echo Hello | gpgsm --armor --sign'), 'gpgsm --verify');
  },
  encrypted: async () => run(await sign('Hello', '-ase', '-r', ann), 'gpg --decrypt'),
  'not-dash-escaped': async () =>
    run(await sign('Hello', '--not-dash-escaped', '--clearsign'), 'gpg --verify'),
  'too-large': async () =>
    run(await sign('Hello you\n'.repeat(MAX_PASTE_BYTES / 8), '--clearsign'), 'gpg --verify'),
  'inflates-too-far': async () =>
    run(await sign(Buffer.alloc(MAX_INFLATED_BYTES + 1), '--sign'), 'gpg --verify'),
  version: async () => {
    const old = await Crafted.make();
    await gpg.run(['--import'], await old.plain());
    writeFileSync(join(gpg.home, 'old'), 'Hello');
    return run(armor('SIGNATURE', await old.version3('Hello')), 'gpg --verify', 'given old');
  },
};

test.each(Object.entries(PROBLEMS))('%s is named, and its cure works', async (is, arrange) => {
  const situation = await arrange();
  const read = await readSignedPaste(situation.given);
  expect('problem' in read ? read.problem : 'ifNoMatch' in read && read.ifNoMatch).toMatchObject({
    is,
  });
  const { words } = await verifyAsPage(sandbox, { paste: situation.given });
  expect(words).toContain(situation.cure);
  expect(words).not.toMatch(/Bad signature|forged/);

  if ('give' in situation) {
    expect(await verifyAsPage(sandbox, situation.give)).toMatchObject({
      status: 'good',
      signer: ann,
    });
  } else {
    writeFileSync(join(gpg.home, 'given'), situation.given);
    expect(await gpg.shell(`${situation.run} 2>&1`)).toMatch(/Good (?:"file" )?signature/);
  }
});

test('a signature that fails its own checksum is still checked, and is spoilt if it does not match', async () => {
  const digit = /(?<=\n\n.{64}\n.{20})./;
  const spoilt = message.replace(digit, (each) => (each === 'A' ? 'B' : 'A'));
  expect(await verifyAsPage(sandbox, { paste: spoilt })).toMatchObject({
    status: 'unknown',
    words: expect.stringMatching(/^Could not check.*lost or changed/) as string,
  });
  const paste = message.replace(/^=.{4}$/m, '=AAAA');
  expect(await verifyAsPage(sandbox, { paste })).toMatchObject({
    signer: ann,
    signedText: 'Hello',
  });
});

test('a key that is missing, nameless or out of date is cured by the current one', async () => {
  const options = ['--faked-system-time', '20200101T000000!'];
  const bo = await gpg.newKey('Bo <bo@example.org>', { expiry: '1y', options });
  const paste = (await gpg.run([...options, '--clearsign', '-u', bo], 'Hello')).text;
  const old = await gpg.export(bo);
  await gpg.run(['--quick-set-expire', bo, '1y']);
  const key = armor('PUBLIC KEY BLOCK', await gpg.export(bo));
  const { keyserver } = sandbox.services;
  for (const [cause, arrange] of [
    [/not found.*current public key/, () => undefined],
    [/no name.*current public key/, () => keyserver.upload(old)],
    [/expired.*a newer copy/, () => keyserver.publish(old)],
  ] as const) {
    await arrange();
    expect((await verifyAsPage(sandbox, { paste })).words).toMatch(cause);
    expect((await verifyAsPage(sandbox, { paste, key })).status).toBe('good');
  }
});
