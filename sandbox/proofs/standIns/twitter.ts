import { type Forgery, type Hosts, pathOf, type Place, type StandIn } from '../standIn';

/** X's route for embedding a post. It lets no page read it. */
export default class TwitterStandIn implements StandIn {
  readonly neverSaysMissing = true;
  private readonly posts = new Map<string, { author: string; text: string }>();

  readonly hosts: Hosts = {
    'publish.twitter.com': (request) => {
      const url = new URL(request.url).searchParams.get('url') ?? '';
      const post = this.posts.get(url.split('/').at(-1) ?? '');
      if (!post) return new Response('<!DOCTYPE html>', { status: 404 });
      const { author, text } = post;
      const html = `<blockquote class="twitter-tweet"><p lang="en">${text}</p>&mdash; (@${author})</blockquote>`;
      return Response.json({ author_url: `https://x.com/${author}`, html });
    },
  };

  post({ uri, link }: Place, text: string): string {
    const [author = '', , id = ''] = pathOf(link);
    this.posts.set(id, { author, text });
    return uri;
  }

  forge(text: string): Forgery[] {
    this.posts.set('7', { author: 'mallory', text });
    return [['https://x.com/alice/status/7', 'written by mallory']];
  }
}
