// Each refusal is brought about with real gpg, and its commands are run as a person would.
import { appendFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { armor } from '@/lib/packets/armor';
import { TAG, writePacket } from '@/lib/packets/framing';
import { fieldTextOf } from '@/lib/paste/fieldTextOf';
import { findFingerprints } from '@/lib/paste/findFingerprints';
import type { Input } from '@/lib/paste/input';
import type { Advice } from '@/lib/text/advice';
import { keyStatement } from '@/lib/text/statements';
import { findOptionalTool } from '@/scripts/optionalTools.mjs';
import { answerGpg } from '@/test/answerGpg';
import { OWNER as address, STRANGER } from '@/test/cases';
import { Crafted, joined } from '@/test/craft';
import { Gpg } from '@/test/gpg';
import { adviceFor, adviceForWarning } from './advice/adviceFor';
import { judgeClaim } from './judgeClaim';
import type { Finding } from './judgement';

const STATEMENT = keyStatement(address);
const at = (year: number) => ['--faked-system-time', `${year}0101T000000!`];
const newGpg = findOptionalTool('newGpg');

/** Someone at a terminal, and what they have pasted so far. */
class Person {
  readonly gpg = new Gpg();
  fingerprint = '';
  signature: Input = '';
  key: Input = '';
  /** What they type when gpg asks. */
  answers: string[] = [];

  constructor() {
    onTestFinished(() => this.gpg.dispose());
  }

  async makeKey(options: Parameters<Gpg['newKey']>[1] = {}, userId?: string) {
    const made = { expiry: 'never', options: at(2020), ...options };
    this.fingerprint = await this.gpg.newKey(userId, made);
    await this.export();
  }

  async takeKey(crafted: Crafted, fields = {}) {
    const secret = writePacket(TAG.secretKey, crafted.secret.write(), 4);
    await this.gpg.run(['--import'], await joined(secret, crafted.userId(undefined, fields)));
    this.fingerprint = crafted.fingerprint;
    await this.export();
  }

  async addSubkey(algorithm: string, expiry = 'never') {
    const add = ['--quick-add-key', this.fingerprint, algorithm, 'sign', expiry];
    await this.gpg.run([...at(2021), ...add]);
  }

  async export() {
    this.key = await this.gpg.export(this.fingerprint);
  }

  async sign(options: string[] = [], text: Input = `${STATEMENT}\n`) {
    const command = [...options, '--clearsign', '-u', this.fingerprint];
    this.signature = (await this.gpg.run(command, text)).stdout;
  }

  async signWithSetting(setting: string) {
    appendFileSync(join(this.gpg.home, 'gpg.conf'), `${setting}\n`);
    await this.sign();
  }

  judge() {
    const { signature, key, fingerprint } = this;
    return judgeClaim({ address, signature, key, fingerprint, now: new Date() });
  }

  /** Pastes what each command prints. With a new key, they start again. */
  async follow(commands: Advice['commands'] = []) {
    for (const { sh } of commands) {
      const printed = await answerGpg(this.gpg, sh, this.answers);
      if (printed.includes('BEGIN PGP SIGNED')) this.signature = printed;
      if (printed.includes('BEGIN PGP PUBLIC')) this.key = printed;
      if (!sh.includes('--quick-gen-key')) continue;
      this.fingerprint = findFingerprints(printed).keys[0]!.fingerprint;
      await Promise.all([this.sign(), this.export()]);
    }
  }
}

/** `ways` are the commands, by their places, of each cure where the advice offers a choice. */
type Situation = [cause: RegExp, arrange: (person: Person) => Promise<unknown>, ways?: number[][]];

/** With a good key and a good message to start from. */
const then =
  (spoil: (person: Person) => unknown) =>
  async (person: Person): Promise<void> => {
    await person.makeKey();
    await person.sign();
    await spoil(person);
  };
const signing = (text: Input) => then((person) => person.sign([], text));
const signingWith = (...options: string[]) => then((person) => person.sign(options));
const pasting = (
  field: 'signature' | 'key',
  paste: (before: Buffer, person: Person) => Input | Promise<Input>,
) => then(async (person) => (person[field] = await paste(Buffer.from(person[field]), person)));
const withKey =
  (options: Parameters<Gpg['newKey']>[1], ...signWith: string[]) =>
  async (person: Person) => {
    await person.makeKey(options);
    await person.sign(signWith);
  };
const withSubkey =
  (algorithm: string, expiry?: string, primaryUsage = 'default') =>
  async (person: Person) => {
    await person.makeKey({ algorithm: 'ed25519', usage: primaryUsage });
    await person.addSubkey(algorithm, expiry);
    await Promise.all([person.sign(at(2021)), person.export()]);
  };
const editing = (person: Person, steps: string, answers: string[]) =>
  answerGpg(person.gpg, `gpg --edit-key ${person.fingerprint} ${steps} save`, answers);

async function signAsAnother(person: Person) {
  const other = await person.gpg.newKey('Other');
  person.signature = await person.gpg.clearsign(other, STATEMENT);
}

const inUtf16 = (mark: string) => Buffer.from(`${mark}${STATEMENT}\r\n`, 'utf16le');
/** RFC 1991, 6.6: a version, a date, a lifetime, and RSA's two numbers. */
const VERSION_3_KEY = writePacket(
  TAG.publicKey,
  Uint8Array.of(3, 50, 0, 0, 0, 0, 0, 1, 4, 0, ...Buffer.alloc(128, 0xc7), 0, 5, 17),
  4,
);

type NameOf<Each> = Each extends { verdict: infer Verdict extends string }
  ? Each extends
      | { reason: infer Reason extends string; at?: undefined }
      | { verdict: 'bad-signature'; reason: infer Reason extends string }
    ? `${Verdict} ${Reason}`
    : Verdict
  : never;

/** A verdict or a reason that is added without a situation here does not compile. */
const REFUSALS: Record<Exclude<NameOf<Finding>, 'verified'>, Situation[]> = {
  'wrong-address': [[/signed for 0x3c44/, signing(keyStatement(STRANGER))]],
  'wrong-statement quoted': [
    [/quote marks were signed/, signing(`"${STATEMENT}"`), [[0], [1]]],
    [/Curly/, signing(`“${STATEMENT}”`)],
  ],
  'wrong-statement placeholder': [[/example/, signing(keyStatement('0xYOUR_ADDRESS'))]],
  'wrong-statement spacing': [[/spaces/, signing(STATEMENT.replaceAll(' ', '\n'))]],
  'wrong-statement extra-text': [[/alone/, signing(`${STATEMENT}\nRegards`)]],
  'wrong-statement other': [[/not the statement/, signing('Hello')]],
  'bad-signature mismatch': [
    [/changed after signing/, pasting('signature', (text) => String(text).replace('I c', 'We c'))],
    [/not-dash-escaped/, then((person) => person.signWithSetting('not-dash-escaped'))],
    [
      /changed in copying/,
      pasting('signature', (text) =>
        String(text).replace(/(?<=\n\n.{64}\n.{20})./, (digit) => (digit === 'A' ? 'B' : 'A')),
      ),
    ],
  ],
  'bad-signature future': [[/more than a day/, signingWith(...at(2099))]],
  'bad-signature before-key': [
    [/before its key/, signingWith(...at(2019), '--ignore-time-conflict')],
  ],
  'bad-signature expired': [
    [
      /expired on 2021/,
      then(async (person) => {
        await person.signWithSetting('default-sig-expire 1d');
        await person.sign(at(2021));
      }),
    ],
  ],
  'wrong-key not-the-claimed-key': [
    [/The key given/, pasting('key', async (_, { gpg }) => gpg.export(await gpg.newKey('Other')))],
  ],
  'wrong-key other-signer': [
    [
      /not by/,
      then(async (person) => {
        await signAsAnother(person);
        person.key = (await person.gpg.run(['--export'])).stdout;
      }),
    ],
  ],
  'wrong-key unknown-signer': [
    [/not in this copy/, then(signAsAnother), [[1]]],
    [
      /not in this copy/,
      then((person) => person.addSubkey('ed25519').then(() => person.sign())),
      [[0]],
    ],
  ],
  'wrong-key not-bound': [
    [
      /not validly bound/,
      async (person) => {
        await withSubkey('ed25519')(person);
        const key = Buffer.from(person.key);
        person.key = key.with(-1, key.at(-1)! ^ 1);
      },
      [[0]],
    ],
  ],
  'wrong-key not-for-signing': [
    [
      /does not allow to sign/,
      then(async (person) => {
        await editing(person, 'change-usage', ['S', 'Q']);
        await person.export();
      }),
    ],
  ],
  'key-expired': [
    [/The key expired on 2020/, withKey({ expiry: '6m' }, ...at(2020))],
    [/subkey \w+ expired/, withSubkey('ed25519', '1y')],
    [
      /disagree.*gpg shows 2080-01-01/,
      async (person) => {
        const crafted = await Crafted.make();
        await person.takeKey(crafted, { keyExpirationTime: 86_400 * 9, isPrimaryUserID: true });
        const keyExpirationTime = (Date.UTC(2080, 0, 1, 12) - +crafted.secret.created) / 1000;
        const newer = crafted.userId('Newer', { at: new Date('2025-01-05'), keyExpirationTime });
        await person.gpg.run(['--import'], await joined(crafted.packet(), newer));
        expect(await person.gpg.shell('gpg --list-keys')).toContain('expires: 2080-01-01');
        await Promise.all([person.sign(), person.export()]);
      },
    ],
  ],
  'key-revoked': [
    [
      /The key was revoked/,
      then((person) => person.gpg.revoke(person.fingerprint).then(() => person.export())),
    ],
    [
      /subkey \w+ was revoked/,
      async (person) => {
        await withSubkey('ed25519', 'never', 'cert')(person);
        await editing(person, '"key 1" revkey', ['y', '1', '', 'y']);
        await person.export();
      },
    ],
  ],
  'no-user-id': [
    [/has no user ID/, pasting('key', (key) => key.subarray(0, 2 + key[1]!))],
    [
      /not in UTF-8/,
      async (person) => {
        const name = `"$(printf 'Zo\\353 Example')"`;
        const made = await person.gpg.shell(`gpg --utf8-strings --quick-gen-key ${name} ed25519`);
        person.fingerprint = findFingerprints(made).keys[0]!.fingerprint;
        await Promise.all([person.sign(), person.export()]);
      },
    ],
    [
      /not validly self-signed/,
      async (person) => {
        await withKey({ algorithm: 'ed25519' })(person);
        person.key = Buffer.from(
          Buffer.from(person.key).toString('latin1').replace('Test', 'Text'),
          'latin1',
        );
      },
    ],
  ],
  'unsupported key': [
    [/RSA 1024/, withKey({ algorithm: 'rsa1024' })],
    [/version 3/, pasting('key', () => armor('PUBLIC KEY BLOCK', VERSION_3_KEY))],
  ],
  'unsupported subkey': [
    [/subkey is RSA 1024/, withSubkey('rsa1024'), [[0], [1, 2, 3]]],
    [/subkey is RSA 1024/, withSubkey('rsa1024', 'never', 'cert')],
  ],
  'unsupported no-key-flags': [
    [
      /does not say that it may sign/,
      async (person) => {
        await person.takeKey(await Crafted.make(), { keyFlags: null });
        await person.sign();
        person.answers = ['Q'];
      },
    ],
  ],
  'unsupported hash': [[/SHA-1/, then((person) => person.signWithSetting('digest-algo SHA1'))]],
  'unsupported unknown-hash': [
    [
      /hash algorithm 99/,
      pasting('signature', async (_, { gpg }) => {
        const { stdout } = await gpg.run(['--detach-sign'], STATEMENT);
        return stdout.with(5, 99);
      }),
    ],
  ],
  'unsupported critical': [
    [/critical notation a@b.c/, then((person) => person.signWithSetting('sig-notation !a@b.c=1'))],
  ],
  'unsupported signature-version': [
    [
      /version 3 signature/,
      async (person) => {
        const crafted = await Crafted.make();
        await person.takeKey(crafted);
        person.signature = await crafted.version3(STATEMENT);
      },
    ],
  ],
  unreadable: [
    ...[inUtf16('\ufeff'), inUtf16(''), inUtf16('\ufeff').swap16()].flatMap((text): Situation[] => [
      [/UTF-16/, signing(text)],
      // As the wizard's field takes a file.
      [
        /UTF-16/,
        async (person) => {
          await signing(text)(person);
          person.signature = fieldTextOf(person.signature as Buffer);
        },
      ],
    ]),
    [/holds no key/, pasting('key', () => armor('PUBLIC KEY BLOCK', new Uint8Array()))],
    [/holds no key/, pasting('key', () => armor('PUBLIC KEY BLOCK', new Uint8Array(), 6))],
    [
      /lost or changed/,
      pasting('key', (key) => armor('PUBLIC KEY BLOCK', key).replace(/\n\n.*/, '\n')),
    ],
    [/private key/, pasting('key', (_, { gpg }) => gpg.shell('gpg -a --export-secret-keys'))],
    [/END line is missing/, pasting('signature', (text) => text.subarray(0, -60))],
    [
      /--sign or --encrypt/,
      pasting('signature', (_, { gpg }) => gpg.shell('echo a | gpg -a --sign')),
    ],
    [/a public key, where/, pasting('signature', (_, { key }) => key)],
    [
      /private half/,
      pasting(
        'signature',
        async (_, { gpg }) => (await gpg.spawn('gpg', ['-u', 'Nobody', '--clearsign'], 'a')).stderr,
      ),
    ],
  ],
};

function testCure(name: string, [cause, arrange, ways = [[]]]: Situation) {
  test.each(ways.map((way) => [way]))(`${name}, ${cause.source} %j`, async (way) => {
    const person = new Person();
    await arrange(person);
    const judgement = await person.judge();
    const advice = adviceFor(judgement, { address, fingerprint: person.fingerprint });
    expect(`${judgement.verdict} ${'reason' in judgement ? judgement.reason : ''}`).toContain(name);
    expect(advice.cause).toMatch(cause);
    await person.follow(advice.commands?.filter((_, at) => way.length === 0 || way.includes(at)));
    expect(await person.judge()).toMatchObject({ verdict: 'verified' });
  });
}

describe('its own commands cure', () => {
  for (const [name, situations] of Object.entries(REFUSALS)) {
    for (const situation of situations) testCure(name, situation);
  }
});

test.each([
  ['expires-soon', withKey({ expiry: '1m', options: [] })],
  ['signature-expires', then((person) => person.signWithSetting('default-sig-expire 1y'))],
])('its own commands cure the warning %s', async (type, arrange) => {
  const person = new Person();
  await arrange(person);
  const [warning] = (await person.judge()).warnings;
  expect(warning?.type).toBe(type);
  await person.follow(
    adviceForWarning(warning!, { address, fingerprint: person.fingerprint }).commands,
  );
  expect(await person.judge()).toMatchObject({ verdict: 'verified', warnings: [] });
});

describe.skipIf(!newGpg)('with GnuPG 2.5, its own commands cure', () => {
  const inNewGpg = (arrange: Situation[1]) => (person: Person) => {
    Object.assign(person.gpg.env, { PATH: dirname(newGpg!) + delimiter + process.env.PATH });
    return arrange(person);
  };
  const withNoKey = async (person: Person) => {
    await withSubkey('ed448')(person);
    person.key = '';
  };
  const name = 'unsupported signature-version';
  testCure(name, [/Ed448 \(version 5\) subkey/, inNewGpg(withSubkey('ed448')), [[0], [1, 2, 3]]]);
  testCure(name, [/Ed448 \(version 5\) subkey/, inNewGpg(withSubkey('ed448', 'never', 'cert'))]);
  testCure(name, [/an Ed448 key or subkey/, inNewGpg(withNoKey)]);

  test('a version 5 key, in each form of listing and with its signature', async () => {
    const person = new Person();
    await inNewGpg(({ gpg }) => gpg.run(['--quick-gen-key', 'Ann', 'ed448']))(person);
    const forms = [
      '-k',
      '-K',
      '--fingerprint',
      '-k --with-colons',
      '-K --keyid-format 0xlong --with-keygrip',
    ];
    for (const form of forms) {
      const listing = await person.gpg.shell(`gpg ${form}`);
      for (const paste of [listing, listing.replaceAll('\n', ' '), listing.replace(/^/gm, '> ')]) {
        const advice = { cause: expect.stringContaining('a version 5 key') as string };
        expect(findFingerprints(paste), paste).toMatchObject({ keys: [], advice });
      }
    }
    person.fingerprint = /[0-9A-F]{64}/.exec(await person.gpg.shell('gpg -k'))![0];
    await Promise.all([person.sign(), person.export()]);
    const { cause, commands } = adviceFor(await person.judge(), { address });
    expect(cause).toContain('This key is Ed448 (version 5)');
    expect(commands).toEqual(findFingerprints(await person.gpg.shell('gpg -k')).advice?.commands);

    await person.follow(commands);
    expect((await person.judge()).verdict).toBe('verified');
    for (const form of forms) {
      const { keys } = findFingerprints(await person.gpg.shell(`gpg ${form}`));
      expect(keys.map(({ fingerprint }) => fingerprint)).toEqual([person.fingerprint]);
    }
  });
});
