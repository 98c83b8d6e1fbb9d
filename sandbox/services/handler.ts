/** A stand-in service. */
export type Handler = (request: Request) => Response | Promise<Response>;

export const ANY_ORIGIN = { 'access-control-allow-origin': '*' };
