import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** Stands before a PostgreSQL server. A connection that it silences stays open, and passes nothing either way. */
export async function startProxy(database) {
  const target = new URL(database);
  const links = new Set();
  const proxy = { takesNew: true };
  const server = createServer({ allowHalfOpen: true }, (near) => {
    const far = connect(target.port || 5432, target.hostname);
    const link = { near, far, isSilent: !proxy.takesNew };
    links.add(link);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on('error', () => {});
      from.on('end', () => link.isSilent || to.end());
      from.on('data', (data) => {
        if (from === near && proxy.silenceAt?.test(String(data))) proxy.silence();
        if (!link.isSilent) to.write(data);
      });
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(proxy, {
    address: Object.assign(new URL(database), { host: `127.0.0.1:${server.address().port}` }).href,
    /** Silences the connections that are open now. Setting `silenceAt` does it when a matching query is sent. */
    silence() {
      proxy.silenceAt = undefined;
      for (const link of links) link.isSilent = true;
    },
    stop() {
      server.close();
      for (const { near, far } of links) for (const socket of [near, far]) socket.destroy();
    },
  });
}
