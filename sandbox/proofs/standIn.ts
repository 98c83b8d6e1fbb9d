/** A service's handlers, by the real host that each stands in for. */
export type Hosts = Record<string, (request: Request) => Response>;

/** Every proof service lets any origin read its replies, errors included. */
export function json(body: unknown, status = 200, headers: Record<string, string> = {}): Response {
  return Response.json(body, {
    status,
    headers: { 'access-control-allow-origin': '*', ...headers },
  });
}

export function plain(body: string, status = 200): Response {
  return new Response(body, { status, headers: { 'access-control-allow-origin': '*' } });
}
