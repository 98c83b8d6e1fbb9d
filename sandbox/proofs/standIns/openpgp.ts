import { SampleKey } from '@/sandbox/samples/SampleKey';
import { ANY_ORIGIN } from '@/sandbox/services/handler';
import {
  type Forgery,
  type Hosts,
  type Neighbours,
  type Place,
  plain,
  type StandIn,
} from '../standIn';

const WKD = 'https://wkd.example/.well-known/openpgpkey/hu/';

/** Other keys: on the sandbox's keyserver, or in a Web Key Directory. */
export default class OtherKeyStandIn implements StandIn {
  readonly neverSaysMissing = true;
  private readonly directory = new Map<string, Uint8Array>();
  private made = 0;

  constructor(private readonly neighbours: Neighbours) {}

  readonly hosts: Hosts = {
    'wkd.example': (request) => {
      const key = this.directory.get(new URL(request.url).pathname);
      if (!key) return plain('Not Found', 404);
      return new Response(new Uint8Array(key), { headers: ANY_ORIGIN });
    },
  };

  /** Nobody can make a key with a given fingerprint, so such a value is answered with a new one. */
  async post({ uri, link }: Place, text: string): Promise<string> {
    const key = await this.keyThatSays(text);
    if (!link) return this.publish(key);
    this.directory.set(new URL(link).pathname, key.publicKey);
    return uri;
  }

  async forge(text: string): Promise<Forgery[]> {
    const revoked = await this.keyThatSays(text);
    await revoked.revoke();
    const tampered = Buffer.from((await this.keyThatSays('x'.repeat(text.length))).publicKey);
    tampered.write(text, tampered.indexOf('x'.repeat(text.length)));
    const serve = (letter: string, key: Uint8Array): string => {
      const url = WKD + letter.repeat(32);
      this.directory.set(new URL(url).pathname, key);
      return url;
    };
    return [
      [await this.publish(revoked), 'is revoked'],
      [serve('r', revoked.publicKey), 'is revoked'],
      [serve('t', tampered), 'no name'],
    ];
  }

  private async keyThatSays(text: string): Promise<SampleKey> {
    const key = await SampleKey.create('Other Key', `other-${++this.made}@example.org`);
    await key.setProofs(text ? [text] : []);
    return key;
  }

  private async publish(key: SampleKey): Promise<string> {
    await this.neighbours.publishKey(key.publicKey);
    return `openpgp4fpr:${key.fingerprint}`;
  }
}
