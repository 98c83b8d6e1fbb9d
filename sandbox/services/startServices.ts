import { createKeyserver, type Keyserver } from '@/sandbox/keyserver/createKeyserver';
import { type Fault, FAULTS, isFault } from './faults';
import type { Handler } from './handler';
import { listen, type Listener } from './listen';

export type Services = Listener & {
  keyserver: Keyserver;
  /** For each mounted host, the base URL that stands in for it. */
  mirrors: Record<string, string>;
  /**
   * Makes `service` (`keyserver` or a mounted host) fail, in a stock way or as a handler says,
   * until this is called again with no fault.
   */
  setFault: (service: string, fault?: Fault | Handler) => void;
};

export type ServicesOptions = {
  port?: number;
  /** Each is served under `/<host>/…`, and sees the request as made to `https://<host>/…`. */
  mounts?: Record<string, Handler>;
};

/** Serves the keyserver at the root, other stand-ins under their hosts, and the fault switch. */
export async function startServices({
  port = 0,
  mounts = {},
}: ServicesOptions = {}): Promise<Services> {
  const keyserver = createKeyserver();
  const hosts = new Map(Object.entries(mounts));
  const names = ['keyserver', ...hosts.keys()];
  const faults = new Map<string, Handler>();

  const setFault: Services['setFault'] = (service, fault) => {
    if (!names.includes(service)) throw new Error(`There is no service "${service}".`);
    if (fault) faults.set(service, typeof fault === 'string' ? FAULTS[fault] : fault);
    else faults.delete(service);
  };

  async function switchFault(request: Request, service: string): Promise<Response> {
    const fault = (await request.text()).trim();
    const refuse = (status: number, text: string): Response =>
      new Response(`${text}\n`, { status });
    if (!names.includes(service)) return refuse(404, `The services are ${names.join(', ')}.`);
    if (request.method === 'DELETE') setFault(service);
    else if (request.method === 'PUT' && isFault(fault)) setFault(service, fault);
    else return refuse(400, `PUT one of ${Object.keys(FAULTS).join(', ')}, or DELETE the fault.`);
    return new Response(null, { status: 204 });
  }

  const listener = await listen((request) => {
    const { pathname, search } = new URL(request.url);
    const [, first = '', ...rest] = pathname.split('/');
    if (first === '_faults') return switchFault(request, rest.join('/'));
    const mounted = hosts.get(first);
    if (!mounted) return (faults.get('keyserver') ?? keyserver.handle)(request);
    const asReal = new Request(`https://${first}/${rest.join('/')}${search}`, request);
    return (faults.get(first) ?? mounted)(asReal);
  }, port);

  const mirrors = [...hosts.keys()].map((host) => [host, `${listener.url}/${host}`] as const);
  return { ...listener, keyserver, mirrors: Object.fromEntries(mirrors), setFault };
}
