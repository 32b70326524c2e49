// A web `Request` and Node's `IncomingMessage`, behind one interface.

/** The part of Node's `IncomingMessage` that is needed to read a post. The request of Express is one. */
export interface NodeRequest {
  /** The HTTP method. */
  readonly method?: string | undefined;
  /** The path and the query. */
  readonly url?: string | undefined;
  /** The headers, by their names in lower case. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  /** Whether something has begun to read the body already. */
  readonly readableDidRead?: boolean;
  /** Whether the body has been read to its end. */
  readonly readableEnded?: boolean;
  /** Whether the connection has gone. */
  readonly destroyed?: boolean;
  /** Listens to the body's events. */
  on(event: string, listener: (value: unknown) => void): unknown;
  /** Stops listening to them. */
  off(event: string, listener: (value: unknown) => void): unknown;
  /** Holds the body back. */
  pause(): unknown;
  /** Lets the body flow. */
  resume(): unknown;
}

type Chunk = Uint8Array<ArrayBuffer>;

export interface Incoming {
  readonly method: string;
  readonly url: string;
  /** Why the body cannot be read any more and what to do about that, if it cannot. */
  readonly obstacle: string | undefined;
  header(name: string): string;
  /** Hands over the body piece by piece, until it ends or `take` returns false. Rejects if it is cut short. */
  read(take: (chunk: Chunk) => boolean): Promise<void>;
}

const CONSUMED = 'The body of the request has been read already.';

function fromWeb(request: Request): Incoming {
  const cure =
    'Call handlePost() before anything reads it, or pass the FormData that was read in place of the request.';
  return {
    method: request.method,
    url: request.url,
    obstacle: request.bodyUsed || request.body?.locked ? `${CONSUMED} ${cure}` : undefined,
    header: (name) => request.headers.get(name) ?? '',
    async read(take) {
      const reader = request.body?.getReader();
      for (let next = await reader?.read(); next && !next.done; next = await reader!.read()) {
        if (take(next.value)) continue;
        // It is not cancelled, since some servers would then close the connection before the reply is sent.
        return reader!.releaseLock();
      }
    },
  };
}

function readNode(request: NodeRequest, take: (chunk: Chunk) => boolean): Promise<void> {
  return new Promise((resolve, reject) => {
    const closed = (): Error => new Error('The connection was closed.');
    if (request.destroyed) return reject(closed());
    const listeners = Object.entries({
      data(chunk: unknown) {
        if (take(chunk as Chunk)) return;
        // Destroying the stream would close the connection before the reply is sent.
        request.pause();
        finish();
      },
      end: () => finish(),
      error: (error: unknown) => finish(error),
      close: () => finish(closed()),
    });
    function finish(error?: unknown): void {
      for (const [event, listener] of listeners) request.off(event, listener);
      if (error) reject(error);
      else resolve();
    }
    for (const [event, listener] of listeners) request.on(event, listener);
    request.resume();
  });
}

function nodeObstacle(request: NodeRequest): string | undefined {
  if (request.readableDidRead || request.readableEnded) {
    return (
      `${CONSUMED} A body parser such as express.urlencoded(), multer or @fastify/formbody loses the order of the ` +
      'controls. Take it off this route, or put the route before it, so that handlePost() reads the body itself.'
    );
  }
  const { readableEncoding } = request as { readableEncoding?: string | null };
  return readableEncoding ? 'The request gives text, which would damage files. Do not call setEncoding().' : undefined;
}

function fromNode(request: NodeRequest): Incoming {
  return {
    method: request.method ?? 'POST',
    url: request.url ?? '',
    obstacle: nodeObstacle(request),
    header: (name) => `${request.headers[name] ?? ''}`,
    read: (take) => readNode(request, take),
  };
}

/** By their members, since frameworks bring their own classes for both. */
export function incomingOf(request: Request | NodeRequest): Incoming {
  const { headers, on, pause } = Object(request) as Partial<NodeRequest>;
  if (typeof headers?.get === 'function' && 'bodyUsed' in request) return fromWeb(request);
  if (headers && on && pause) return fromNode(request as NodeRequest);
  throw new TypeError(
    'A post is read from a web Request or from an IncomingMessage of Node. ' +
      'Pass request.raw in Fastify, c.req.raw in Hono, and ctx.req in Koa.',
  );
}
