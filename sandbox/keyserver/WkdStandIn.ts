import { wkdUrlsOf } from '@/lib/keyserver/webKeyDirectory';
import { ANY_ORIGIN, type Handler } from '@/sandbox/services/handler';

/** The Web Key Directory of the mail domain `mail.example`, by both of its methods. */
export class WkdStandIn {
  private readonly files = new Map<string, Uint8Array<ArrayBuffer>>();

  private readonly serve: Handler = ({ url }) => {
    const file = this.files.get(url.split('?')[0] ?? '');
    return new Response(file, { status: file ? 200 : 404, headers: ANY_ORIGIN });
  };

  readonly hosts = { 'mail.example': this.serve, 'openpgpkey.mail.example': this.serve };

  /** `keys` is binary, and may hold several. Like a real domain, it checks nothing. */
  publish(email: string, keys: Uint8Array, method: 'advanced' | 'direct' = 'advanced'): void {
    const url = wkdUrlsOf(email)[method === 'advanced' ? 0 : 1];
    if (!url || !Object.hasOwn(this.hosts, url.host))
      throw new Error('Use an address at mail.example.');
    this.files.set(url.origin + url.pathname, new Uint8Array(keys));
  }
}
