import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";

type Answer =
  string | Uint8Array | object | ((response: ServerResponse, request: IncomingMessage) => unknown);

/** A real HTTP server on localhost, for one test. It gives its answers in turn, and repeats the last. */
export async function serve(...answers: Answer[]) {
  const requests: IncomingMessage[] = [];
  const server = createServer((request, response) => {
    const answer = answers[Math.min(requests.push(request), answers.length) - 1];
    if (typeof answer === "function") answer(response, request);
    else
      response.end(
        typeof answer === "string" || answer instanceof Uint8Array
          ? answer
          : JSON.stringify(answer),
      );
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/data`, requests };
}
