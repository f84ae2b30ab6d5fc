import { IncomingMessage } from 'node:http';

/**
 * Node.js hands over the bare socket of any request that offers an upgrade. But Java's client and
 * `curl --http2` offer HTTP/2 on ordinary requests, which need their redirects and their bodies.
 * From Node.js 22.21 on, the server's `shouldUpgradeCallback` can do this instead.
 */
export class VisitorRequest extends IncomingMessage {
  declare private offersUpgrade: boolean | null;

  get upgrade(): boolean {
    if (!this.offersUpgrade) return false;
    return this.method === 'CONNECT' || this.headers.upgrade?.toLowerCase() === 'websocket';
  }

  set upgrade(isOffered: boolean | null) {
    this.offersUpgrade = isOffered;
  }
}
