import { type Forgery, type Hosts, json, type Place, type StandIn } from '../standIn';

/** Each TXT record is a list of strings. */
type Name = { txt?: string[][]; cname?: string; serverFails?: boolean };

/** DNS over HTTPS in its JSON form, with each resolver's way of writing a record. */
export default class DnsStandIn implements StandIn {
  private readonly names = new Map<string, Name>();

  readonly hosts: Hosts = {
    'cloudflare-dns.com': (request) =>
      request.headers.get('accept') === 'application/dns-json'
        ? this.resolve(request, '/dns-query', (strings) => strings.map(quote).join(' '))
        : json({ error: 'Unsupported Accept header' }, 400),
    'dns.google': (request) => this.resolve(request, '/resolve', (strings) => strings.join('')),
  };

  /** Gives the notation's value. */
  setName(domain: string, name: Name): string {
    this.names.set(domain, name);
    return `dns:${domain}?type=TXT`;
  }

  post({ uri, account }: Place, text: string): string {
    this.setName(account, { txt: [['v=spf1 -all'], [text]] });
    return uri;
  }

  forge(text: string): Forgery[] {
    this.setName('mallory.shared.example', { txt: [[text]] });
    return [
      [this.setName('shared.example', {}), 'is not in'],
      [this.setName('a.example', { txt: [[text.slice(0, 20)], [text.slice(20)]] }), 'is not in'],
    ];
  }

  private resolve(request: Request, route: string, write: (strings: string[]) => string): Response {
    const { pathname, searchParams } = new URL(request.url);
    let name = searchParams.get('name')?.toLowerCase();
    if (pathname !== route || !name || !/^[\w.-]+$/.test(name)) {
      return json({ error: 'Invalid query name' }, 400);
    }
    const Question = [{ name: `${name}.`, type: 16 }];
    const answers: object[] = [];
    let entry = this.names.get(name);
    while (entry?.cname && answers.length < 8) {
      answers.push({ name: `${name}.`, type: 5, TTL: 300, data: `${entry.cname}.` });
      name = entry.cname;
      entry = this.names.get(name);
    }
    for (const record of entry?.txt ?? []) {
      answers.push({ name: `${name}.`, type: 16, TTL: 300, data: write(record) });
    }
    const Status = entry ? (entry.serverFails ? 2 : 0) : 3;
    const Answer = Status === 0 && answers.length > 0 ? answers : undefined;
    return json({ Status, TC: false, RD: true, RA: true, AD: false, CD: false, Question, Answer });
  }
}

function quote(string: string): string {
  return `"${string.replace(/["\\]/g, '\\$&')}"`;
}
