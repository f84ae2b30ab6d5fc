// The most that node:http can do: a Map from paths to locations, read as JSON from standard input.
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

const locations = new Map(/** @type {[string, string][]} */ (await json(process.stdin)));

createServer((request, response) => {
  const location = locations.get(request.url ?? '') ?? '';
  response.writeHead(location ? 301 : 404, { location, 'content-length': '0' }).end();
}).listen(Number(process.env.PORT), '127.0.0.1');
