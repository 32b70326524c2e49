import { once } from 'node:events';
import { createServer, type IncomingMessage, request as send } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Form } from 'limone-forms/form';
import { drop, fileData, integer, limits, mapping, sequence, string } from 'limone-forms/schema';
import { handlePost, PostError, type PostOutcome, readPost } from 'limone-forms/server';
import { describe, expect, it, onTestFinished, vi } from 'vitest';

const Person = mapping({
  name: string(),
  ages: sequence(integer({ name: 'age' })),
  photo: fileData({ missing: drop }),
});
const URLENCODED = { 'content-type': 'application/x-www-form-urlencoded' };
const ada = { name: 'Ada & "Zoë"\n+ 100%', ages: [3, 1, 2] };

function bodyOf<B extends FormData | URLSearchParams>(body: B, appstruct: object = ada): B {
  for (const [name, value] of new Form(Person, { appstruct }).controls())
    if (body instanceof FormData || typeof value === 'string') body.append(name, value as string);
  return body;
}

const posting = (body: BodyInit, headers = {}) =>
  new Request('http://127.0.0.1/', { method: 'POST', body, headers, duplex: 'half' } as RequestInit);

/** Starts a server for one request. `handled` is what came of it there. */
async function serveOnce(options = {}, before?: (request: IncomingMessage) => unknown) {
  const server = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  const arrived = once(server, 'request');
  const handled = arrived.then(async ([request, response]): Promise<PostOutcome | Error> => {
    await before?.(request);
    const outcome = await handlePost(new Form(Person), request, options).catch((error: Error) => error);
    response.end('answered');
    return outcome;
  });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, arrived, handled };
}

const ways = {
  Request: (request: Request, options = {}) => handlePost(new Form(Person), request, options),
  async IncomingMessage(request: Request, options = {}) {
    const { url, handled } = await serveOnce(options);
    const response = await fetch(url, { method: 'POST', headers: request.headers, body: await request.arrayBuffer() });
    expect(await response.text()).toBe('answered');
    return handled;
  },
};

describe.each(Object.entries(ways))('from a %s', (_, handle) => {
  it('reads an urlencoded post', async () => {
    expect(await handle(posting(bodyOf(new URLSearchParams())))).toEqual({ status: 'valid', appstruct: ada });
  });

  it('reads a multipart post, with every byte of a file', async () => {
    const bytes = Uint8Array.from({ length: 200_000 }, (_, pos) => (pos * 7) % 256);
    const photo = { filename: 'größe "1".bin', file: new Blob([bytes]) };
    const outcome = await handle(posting(bodyOf(new FormData(), { ...ada, photo })));
    expect(outcome).toMatchObject({ appstruct: { ...ada, photo: { filename: photo.filename, size: 200_000 } } });
    const { file } = (outcome as { appstruct: { photo: typeof photo } }).appstruct.photo;
    expect(Buffer.from(await file.arrayBuffer()).equals(bytes)).toBe(true);
  });

  it('takes a body of just the limit, and not one byte more', async () => {
    const statusAt = (size: number) => handle(posting('name='.padEnd(size, 'a'), URLENCODED), { maxBodySize: 2000 });
    expect(await statusAt(2000)).toMatchObject({ errors: { ages: 'Required' } });
    expect(await statusAt(2001)).toEqual({
      status: 'invalid',
      statusCode: 413,
      errors: { '': 'The form and its files are larger than 2 kB' },
    });
  });

  it.each([
    [415, 'The request holds no form data', '{}', { 'content-type': 'application/json' }],
    [415, 'The request holds no form data', 'name=a', { ...URLENCODED, 'content-encoding': 'gzip' }],
    [
      400,
      'The form did not arrive whole. Send it again',
      '--x\r\nCont',
      { 'content-type': 'multipart/form-data; boundary=x' },
    ],
    [400, 'The form data ends inside "ages"', '__start__=ages:sequence', URLENCODED],
  ])('answers %i: %s', async (statusCode, text, body, headers) => {
    expect(await handle(posting(body, headers))).toEqual({ status: 'invalid', statusCode, errors: { '': text } });
  });
});

describe('the limit', () => {
  it('is 10 MB by default, and ends the reading of a stream that has no end', async () => {
    let pulled = 0;
    const pull = (controller) => {
      pulled++;
      controller.enqueue(new Uint8Array(1_000_000));
    };
    const outcome = await handlePost(new Form(Person), posting(new ReadableStream({ pull }), URLENCODED));
    expect(outcome).toMatchObject({ statusCode: 413, errors: { '': 'The form and its files are larger than 10 MB' } });
    expect(pulled).toBeLessThan(14);
  });

  it('has a client that is still sending get the reply', async () => {
    const { url, handled } = await serveOnce({ maxBodySize: 1000 });
    const client = send(url, { method: 'POST', headers: URLENCODED }).on('error', () => {});
    client.write('a'.repeat(1001));
    const [response] = await once(client, 'response');
    expect([response.statusCode, await handled]).toMatchObject([200, { statusCode: 413 }]);
  });

  it('refuses a stated length without reading', async () => {
    const request = posting('name=a', { ...URLENCODED, 'content-length': '10000001' });
    expect([await handlePost(new Form(Person), request), request.bodyUsed]).toMatchObject([{ statusCode: 413 }, false]);
  });

  it('counts controls before they are made', async () => {
    const outcome = await handlePost(new Form(Person), posting('a&'.repeat(limits.controls), URLENCODED));
    expect(outcome).toMatchObject({ statusCode: 413, errors: { '': expect.stringContaining('"controls"') } });
  });

  it.each([0, NaN, '1mb'])('cannot be %s', async (maxBodySize) => {
    await expect(ways.Request(posting(''), { maxBodySize })).rejects.toThrow('It must be a number of bytes');
  });
});

it('gives an outcome when the client goes away half-way', async () => {
  const { url, arrived, handled } = await serveOnce();
  const client = send(url, { method: 'POST', headers: { ...URLENCODED, 'content-length': 100 } }).on('error', () => {});
  client.write('name=Ada');
  await arrived;
  client.destroy();
  expect(await handled).toMatchObject({ status: 'invalid', statusCode: 400 });
});

describe('a mistake of the program names its cure', () => {
  it('for a Request that was read', async () => {
    const request = posting(bodyOf(new FormData()));
    const data = await request.formData();
    await expect(ways.Request(request)).rejects.toThrow(/has been read already.*pass the FormData/);
    expect(await handlePost(new Form(Person), data)).toMatchObject({ appstruct: ada });
  });

  it('for an IncomingMessage that a parser has read', async () => {
    const { url, handled } = await serveOnce({}, (request) => once(request.resume(), 'end'));
    await fetch(url, { method: 'POST', body: bodyOf(new URLSearchParams()) });
    expect(`${await handled}`).toMatch(/^TypeError.*read already.*express\.urlencoded\(\).*Take it off this route/);
  });

  it('for a wrapper, a parsed body and a GET', async () => {
    for (const given of [{ raw: {}, headers: {} }, { name: 'Ada' }, undefined])
      await expect(ways.Request(given as never)).rejects.toThrow('Pass request.raw in Fastify, c.req.raw in Hono');
    await expect(ways.Request(new Request('http://127.0.0.1/'))).rejects.toThrow('Call handlePost() only for a post');
  });

  it('for one form in two requests at once', async () => {
    const form = new Form(Person);
    const first = handlePost(form, bodyOf(new URLSearchParams()));
    await expect(handlePost(form, new URLSearchParams())).rejects.toThrow('Make a new Form for each request');
    expect(await first).toMatchObject({ appstruct: ada });
  });
});

describe('a page with several forms', () => {
  it('has its post read once, and refused by the form that it is not for', async () => {
    const validator = vi.fn();
    const schema = mapping({ note: string({ missing: '' }) }, { validator });
    const post = await readPost(posting('__formid__=left&note=a', URLENCODED));
    expect(await handlePost(new Form(schema, { formid: 'right' }), post)).toEqual({
      status: 'invalid',
      statusCode: 400,
      errors: { '': 'The post is for the form "left", not "right"' },
    });
    expect(validator).not.toHaveBeenCalled();
    expect(await handlePost(new Form(schema, { formid: 'left' }), post)).toMatchObject({ appstruct: { note: 'a' } });
  });

  it('gets an error with a status code for a body that cannot be read', async () => {
    const error = await readPost(posting('note=long', URLENCODED), { maxBodySize: 5 }).catch((thrown) => thrown);
    expect([error instanceof PostError, error.statusCode]).toEqual([true, 413]);
  });
});
