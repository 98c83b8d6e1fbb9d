/** Chromium's flags under which no name resolves, so that only 127.0.0.1 can be reached. */
export const LOOPBACK_ONLY = [
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--no-proxy-server',
];
