import { json } from './standIn';

/** `note` and the fields' values are HTML. */
export type Profile = { note?: string; fields?: Record<string, string> };

/** An ActivityPub server's answer for an account: JSON only to whoever asks for it by type. */
export function actorReply(request: Request, id: string, name: string, profile: Profile): Response {
  if (!request.headers.get('accept')?.includes('application/activity+json')) {
    return new Response('<!doctype html>', { headers: { 'content-type': 'text/html' } });
  }
  const attachment = Object.entries(profile.fields ?? {}).map(([name, value]) => ({
    type: 'PropertyValue',
    name,
    value,
  }));
  const summary = profile.note ?? null;
  const actor = { type: 'Person', id, preferredUsername: name, summary, attachment };
  return json({ '@context': 'https://www.w3.org/ns/activitystreams', ...actor }, 200, {
    'content-type': 'application/activity+json',
  });
}
