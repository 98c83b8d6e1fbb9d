import { matchUrl } from '../matchUrl';
import type { NamedOnly } from '../provider';

export const matrix: NamedOnly = {
  id: 'matrix',
  name: 'Matrix',
  whyUnchecked: 'Matrix shows the proof only to someone who is logged in.',
  samples: [
    'matrix:u/alice:chat.example?org.keyoxide.r=room:chat.example&org.keyoxide.e=event',
    'matrix:u/@alice:chat.example?org.keyoxide.r=!room:chat.example&org.keyoxide.e=$event',
  ],
  match(uri) {
    const user = /^matrix:u\/@?([\w.=+-]+:[a-z\d.-]+(:\d+)?)(\?|$)/i.exec(uri)?.[1];
    return user ? { account: `@${user}`, link: `https://matrix.to/#/@${user}` } : undefined;
  },
};

export const irc: NamedOnly = {
  id: 'irc',
  name: 'IRC',
  whyUnchecked: 'It takes an IRC client to ask the network’s NickServ for the proof.',
  samples: ['irc://irc.chat.example/alice', 'ircs://irc.chat.example:6697/alice[m]?x=1'],
  match(uri) {
    const form = /^(ircs?):\/\/([a-z\d.-]+(?::\d+)?)\/([\w[\]\\`^{|}-]+)(\?|$)/i;
    const [, scheme, host, nick] = form.exec(uri) ?? [];
    if (!nick) return undefined;
    const link = `${scheme}://${host}/${encodeURIComponent(nick)},isuser`;
    return { account: `${nick} on ${host}`, link };
  },
};

export const xmpp: NamedOnly = {
  id: 'xmpp',
  name: 'XMPP',
  whyUnchecked: 'XMPP shows the proof only to someone who is logged in.',
  samples: ['xmpp:alice@chat.example', 'xmpp:alice@chat.example?omemo-sid-123=ab12'],
  match(uri) {
    const account = /^xmpp:([\w.+-]+@[a-z\d.-]+)(\?|$)/i.exec(uri)?.[1];
    return account ? { account, link: `xmpp:${account}` } : undefined;
  },
};

export const reddit: NamedOnly = {
  id: 'reddit',
  name: 'Reddit',
  hosts: ['reddit.com', '*.reddit.com'],
  whyUnchecked: 'Reddit answers no program that is not logged in. The link shows the post.',
  samples: [
    'https://www.reddit.com/user/alice/comments/abc123/my_proof/',
    'https://reddit.com/user/alice/comments/abc123',
  ],
  match(uri) {
    const path = /^\/u(ser)?\/(?<user>[\w-]+)\/comments\/(?<id>\w+)(\/[^/]*)?$/;
    const { user, id } = matchUrl(uri, path)?.parts ?? {};
    if (!user || !id) return undefined;
    return { account: `u/${user}`, link: `https://www.reddit.com/user/${user}/comments/${id}` };
  },
};

export const telegram: NamedOnly = {
  id: 'telegram',
  name: 'Telegram',
  hosts: ['t.me'],
  whyUnchecked: 'Telegram says who made the proof’s group only to a registered bot.',
  samples: ['https://t.me/alice?proof=alice_proof'],
  match(uri) {
    const user = matchUrl(uri, /^\/(?<user>\w+)$/)?.parts.user;
    return user ? { account: `@${user}`, link: `https://t.me/${user}` } : undefined;
  },
};
