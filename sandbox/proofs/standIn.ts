import type { Handler } from '@/sandbox/services/handler';

/** A service's handlers, by the real host that each stands in for. */
export type Hosts = Record<string, Handler>;

/** A notation's value, and the account and page that Signet shows for it. */
export type Place = { uri: string; account: string; link: string };

/** A notation's value that must not pass, and words of the reason that Signet must give. */
export type Forgery = [uri: string, reason: string];

/** What a stand-in's constructor is given. */
export type Neighbours = { publishKey: (key: Uint8Array) => Promise<void> };

/** The default export of `standIns/<name>.ts`, where a provider's id is `<name>` or `<name>-…`. */
export interface StandIn {
  readonly hosts: Hosts;
  /** Set where the service's "not found" could mean other things too, and so fails no proof. */
  readonly neverSaysMissing?: true;
  /** Publishes `text` at `place`, in place of what was there. Gives the value that points at it. */
  post(place: Place, text: string): string | Promise<string>;
  /** Puts `text` where it might be taken for an account's own words, though it is not. */
  forge(text: string): Forgery[] | Promise<Forgery[]>;
}

/** For a service that lets any origin read its replies, errors included. */
export function json(body: unknown, status = 200, headers: Record<string, string> = {}): Response {
  return Response.json(body, {
    status,
    headers: { 'access-control-allow-origin': '*', ...headers },
  });
}

export function plain(body: string, status = 200): Response {
  return new Response(body, { status, headers: { 'access-control-allow-origin': '*' } });
}

/** The parts of an address's path, in lower case. */
export function pathOf(address: string): string[] {
  return new URL(address).pathname.toLowerCase().split('/').slice(1);
}
