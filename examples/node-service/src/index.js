import { createServer } from 'node:http';
import { route } from './app';

const server = createServer((request, response) => {
  const [status, body] = route(request.url);
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
});

server.listen(process.env.PORT ?? 3000, '127.0.0.1', () => {
  console.log(`Listening on http://127.0.0.1:${server.address().port}`);
});

// In development, an edit to the routes keeps the server. Any other edit restarts it.
import.meta.webpackHot?.accept('./app');
