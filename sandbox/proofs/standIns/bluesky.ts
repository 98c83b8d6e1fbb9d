import { type Forgery, type Hosts, json, pathOf, type Place, type StandIn } from '../standIn';

/** `author` is the handle that the service reports, where it is not the one asked for. */
type Post = { text: string; replies?: string[]; author?: string };

export default class BlueskyStandIn implements StandIn {
  private readonly bios = new Map<string, string>();
  private readonly posts = new Map<string, Post & { author: string }>();

  readonly hosts: Hosts = {
    'public.api.bsky.app': (request) => {
      const { pathname, searchParams } = new URL(request.url);
      if (pathname === '/xrpc/app.bsky.actor.getProfile') {
        return this.profile(searchParams.get('actor')?.toLowerCase() ?? '');
      }
      if (pathname === '/xrpc/app.bsky.feed.getPostThread') {
        return this.thread(searchParams.get('uri') ?? '');
      }
      return json({ error: 'MethodNotImplemented', message: 'Method Not Implemented' }, 501);
    },
  };

  /** Gives the profile's URL. */
  setBio(handle: string, bio: string): string {
    this.bios.set(handle, bio);
    return `https://bsky.app/profile/${handle}`;
  }

  /** Gives the post's URL. */
  addPost(handle: string, post: Post, id = `3k${this.posts.size}`): string {
    this.posts.set(`at://${handle}/app.bsky.feed.post/${id}`, { author: handle, ...post });
    return `https://bsky.app/profile/${handle}/post/${id}`;
  }

  post({ uri, link }: Place, text: string): string {
    const [, handle = '', , id] = pathOf(link);
    if (id) this.addPost(handle, { text }, id);
    else this.setBio(handle, text);
    return uri;
  }

  forge(text: string): Forgery[] {
    return [
      [this.addPost('a.example', { text: 'hi', replies: [text] }), 'is not in'],
      [this.addPost('a.example', { text, author: 'b.example' }), 'written by b.example'],
    ];
  }

  private profile(handle: string): Response {
    const description = this.bios.get(handle);
    return description === undefined
      ? json({ error: 'InvalidRequest', message: 'Profile not found' }, 400)
      : json({ ...actor(handle), description });
  }

  private thread(uri: string): Response {
    const post = this.posts.get(uri);
    if (!post) return json({ error: 'NotFound', message: `Post not found: ${uri}` }, 400);
    const replies = post.replies?.map((text) => view('someone.example', text));
    return json({ thread: { ...view(post.author, post.text), replies } });
  }
}

function actor(handle: string): object {
  return { did: `did:web:${handle}`, handle };
}

function view(handle: string, text: string): object {
  const post = { author: actor(handle), record: { text } };
  return { $type: 'app.bsky.feed.defs#threadViewPost', post };
}
