import { ANY_ORIGIN, type Handler } from './handler';

const page = (status: number, title: string): Response =>
  new Response(`<!doctype html><title>${title}</title><h1>${title}</h1>`, {
    status,
    headers: { ...ANY_ORIGIN, 'content-type': 'text/html' },
  });

/** The ways in which any service can fail. */
export const FAULTS = {
  '429': () => page(429, 'Too Many Requests'),
  '500': () => page(500, 'Internal Server Error'),
  silence: () => new Promise<Response>(() => undefined),
  html: () => page(200, 'Sign in to use this network'),
  drop: () => Response.error(),
} satisfies Record<string, Handler>;

export type Fault = keyof typeof FAULTS;

export function isFault(name: string): name is Fault {
  return Object.hasOwn(FAULTS, name);
}
